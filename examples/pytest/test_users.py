import pytest


@pytest.mark.parametrize("name", [f"user {n}" for n in range(40)])
def test_is_the_only_user(conn, name):
    conn.execute("insert into users (name) values (%s)", [name])
    assert conn.execute("table users").fetchall() == [(1, name)]
