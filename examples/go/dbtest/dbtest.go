// Run with: go mod tidy && npx schema-janitor run --migrate 'sql-migrate up' -- go test -exec 'schema-janitor exec --' ./...
package dbtest

import (
	"database/sql"
	"os"
	"testing"

	_ "github.com/lib/pq"
)

func Open(t *testing.T) *sql.DB {
	db, err := sql.Open("postgres", os.Getenv("DATABASE_URL"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		defer db.Close()
		if _, err := db.Exec("select schema_janitor.reset()"); err != nil {
			t.Error(err)
		}
	})
	return db
}
