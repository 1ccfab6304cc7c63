#!/usr/bin/env bash
# Installs what `npm run test:extended` needs, on Debian or Ubuntu.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(openssl pgbouncer postgresql python3-psycopg python3-pytest python3-pytest-xdist
  python3-pip python3-psycopg2 python3-sqlalchemy alembic python3-django
  rake ruby-railties ruby-activerecord ruby-pg golang-go golang-github-lib-pq-dev sql-migrate
  default-jdk-headless maven junit5 libsurefire-java libmaven-compiler-plugin-java
  libmaven-resources-plugin-java libpostgresql-jdbc-java php-cli php-pgsql php-doctrine-dbal)
[ -n "${CHROMIUM:-}" ] || packages+=(chromium)

as_root=(env DEBIAN_FRONTEND=noninteractive)
[ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
updated=
install() {
  dpkg -s "$@" >/dev/null 2>&1 && return
  [ -n "$updated" ] || "${as_root[@]}" apt-get update -qq
  updated=yes
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "$@"
}

install "${packages[@]}"
# A test hides PostGIS from the Action, which installs it again. What it depends on stays.
install "postgresql-$(ls /usr/lib/postgresql | sort -n | tail -1)"-{postgis-3,cron,pgaudit}

npm ci --prefix test/extended --ignore-scripts
npm ci --prefix examples --ignore-scripts
