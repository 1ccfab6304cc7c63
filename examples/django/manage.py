# Run with: npx schema-janitor run --export-pg-env --migrate 'python3 manage.py migrate' -- python3 manage.py test --parallel 2 --keepdb
import os

from django.core.management import execute_from_command_line

if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "settings")
    execute_from_command_line()
