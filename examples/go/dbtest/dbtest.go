// Run with: go mod tidy && npx schema-janitor run --migrate 'sql-migrate up' -- go test -exec 'schema-janitor exec --' ./...
package dbtest

import (
	"database/sql"
	"os"
	"testing"

	_ "github.com/lib/pq"
)

// One pool for all tests: a connection's first reset is its slowest.
var db, openError = sql.Open("postgres", os.Getenv("DATABASE_URL"))

func Open(t *testing.T) *sql.DB {
	if openError != nil {
		t.Fatal(openError)
	}
	t.Cleanup(func() {
		if _, err := db.Exec("select schema_janitor.reset()"); err != nil {
			t.Error(err)
		}
	})
	return db
}
