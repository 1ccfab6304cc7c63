package reports

import "database/sql"

func CountUsers(db *sql.DB) (n int, err error) {
	err = db.QueryRow("select count(*) from users").Scan(&n)
	return
}
