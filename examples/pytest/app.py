import os

from sqlalchemy import create_engine, text

engine = create_engine(os.environ["DATABASE_URL"])


def add_user(name):
    with engine.begin() as conn:
        conn.execute(text("insert into users (name) values (:name)"), {"name": name})


def list_users():
    with engine.begin() as conn:
        return conn.execute(text("select id, name from users")).all()
