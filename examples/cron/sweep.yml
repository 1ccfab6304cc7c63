name: Sweep test schemas

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions: {}

jobs:
  sweep:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - run: npx --yes schema-janitor@1 --force --older-than 6h
        env:
          DATABASE_URL: ${{ secrets.TEST_DATABASE_URL }}
