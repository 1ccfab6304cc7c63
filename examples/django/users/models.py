from django.db import models


class User(models.Model):
    name = models.TextField()
