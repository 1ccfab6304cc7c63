import subprocess

import psycopg
import pytest


@pytest.fixture(scope="session")
def schema_url(worker_id):
    command = ["schema-janitor", "create", "--migrations", "../migrations", "--worker", worker_id]
    return subprocess.check_output(command, text=True).strip()


@pytest.fixture
def conn(schema_url):
    with psycopg.connect(schema_url, autocommit=True) as conn:
        conn.execute("truncate users restart identity")
        yield conn
