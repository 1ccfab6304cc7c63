package prefix

import (
	"database/sql"
	"fmt"
	"math/rand"
	"os"
	"testing"
	"time"

	"github.com/lib/pq"
)

func openSchema(t *testing.T) *sql.DB {
	schema := fmt.Sprintf("%s%x_%x", os.Getenv("TEST_SCHEMA_PREFIX"), time.Now().UnixNano(), rand.Uint32())
	dsn, err := pq.ParseURL(os.Getenv("DATABASE_URL"))
	if err != nil {
		t.Fatal(err)
	}
	// The path goes in the connection string, so that every pooled connection has it.
	db, err := sql.Open("postgres", "sslmode=disable "+dsn+" search_path="+schema)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { db.Close() })
	if _, err := db.Exec("create schema " + schema); err != nil {
		t.Fatal(err)
	}
	return db
}

func TestStartsEmpty(t *testing.T) {
	if _, err := openSchema(t).Exec("create table users (name text)"); err != nil {
		t.Fatal(err)
	}
}
