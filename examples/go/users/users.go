package users

import "database/sql"

func Add(db *sql.DB, name string) (id int, err error) {
	err = db.QueryRow("insert into users (name) values ($1) returning id", name).Scan(&id)
	return
}
