import pytest

from app import add_user, list_users


@pytest.mark.parametrize("name", [f"user {n}" for n in range(40)])
def test_is_the_only_user(name):
    add_user(name)
    assert list_users() == [(1, name)]
