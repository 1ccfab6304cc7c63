package reports

import (
	"example/dbtest"
	"example/users"
	"testing"
)

func TestIsTheOnlyUser(t *testing.T) {
	for _, name := range []string{"Edsger", "Barbara"} {
		t.Run(name, func(t *testing.T) {
			db := dbtest.Open(t)
			if _, err := users.Add(db, name); err != nil {
				t.Fatal(err)
			}
			if n, err := CountUsers(db); n != 1 {
				t.Fatal(n, err)
			}
		})
	}
}
