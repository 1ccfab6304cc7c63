from django.db import migrations, models


class Migration(migrations.Migration):
    operations = [
        migrations.CreateModel(
            "User",
            [("id", models.BigAutoField(primary_key=True)), ("name", models.TextField())],
        ),
    ]
