package users

import (
	"example/dbtest"
	"testing"
)

func TestIsTheFirstUser(t *testing.T) {
	for _, name := range []string{"Ada", "Grace"} {
		t.Run(name, func(t *testing.T) {
			if id, err := Add(dbtest.Open(t), name); id != 1 {
				t.Fatal(id, err)
			}
		})
	}
}
