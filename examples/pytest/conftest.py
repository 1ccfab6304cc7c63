# Run with: npx schema-janitor run --migrations ../migrations -- pytest -n 3
import os

import pytest
from sqlalchemy import create_engine, text

# This runs before the tests import the app. Without xdist, the run's own clone serves.
if worker := os.environ.get("PYTEST_XDIST_WORKER"):
    name = os.environ["TEST_SCHEMA_PREFIX"] + worker
    template = os.environ["TEST_DATABASE_TEMPLATE"]
    server = create_engine(os.environ["DATABASE_URL"], isolation_level="AUTOCOMMIT")
    with server.connect() as conn:
        conn.execute(text(f"create database {name} template {template}"))
    url = server.url.set(database=name)
    os.environ["DATABASE_URL"] = url.render_as_string(hide_password=False)

engine = create_engine(os.environ["DATABASE_URL"], isolation_level="AUTOCOMMIT")


@pytest.fixture(autouse=True)
def reset_database():
    yield
    with engine.connect() as conn:
        conn.execute(text("select schema_janitor.reset()"))
