from django.db import connection
from django.test import TransactionTestCase


class CommittingTestCase(TransactionTestCase):
    def _fixture_teardown(self):  # in place of Django's flush
        with connection.cursor() as cursor:
            cursor.execute("select schema_janitor.reset()")
