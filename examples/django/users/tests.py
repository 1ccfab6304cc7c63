from .committing import CommittingTestCase
from .models import User


class IsTheOnlyUser:
    def check(self, name):
        User.objects.create(name=name)
        self.assertEqual(list(User.objects.values_list("id", "name")), [(1, name)])

    def test_ada(self):
        self.check("Ada")

    def test_grace(self):
        self.check("Grace")


# Django shares out whole classes among its workers.
class First(IsTheOnlyUser, CommittingTestCase):
    pass


class Second(IsTheOnlyUser, CommittingTestCase):
    pass
