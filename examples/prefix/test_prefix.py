import os
import uuid

import psycopg
import pytest


@pytest.fixture
def conn():
    schema = os.environ["TEST_SCHEMA_PREFIX"] + uuid.uuid4().hex
    with psycopg.connect(os.environ["DATABASE_URL"], autocommit=True) as conn:
        conn.execute(f"create schema {schema}; set search_path = {schema}")
        yield conn


def test_starts_empty(conn):
    conn.execute("create table users (name text)")
    assert conn.execute("select count(*) from users").fetchone() == (0,)
