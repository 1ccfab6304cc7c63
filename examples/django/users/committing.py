from django.db import connection
from django.test import TransactionTestCase


class CommittingTestCase(TransactionTestCase):
    def _fixture_teardown(self):  # in place of Django's flush
        with connection.cursor() as cursor:
            cursor.execute("select schema_janitor.reset()")

    def _should_reload_connections(self):  # a connection's first reset is its slowest
        return False
