#!/usr/bin/env bash
# Installs what `npm run test:extended` needs, on Debian or Ubuntu with micromamba.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v micromamba >/dev/null; then
  echo 'Install micromamba first: Node 24 and pgvector come from conda-forge.' >&2
  exit 1
fi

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

# Not in the checkout, which the account that runs PostgreSQL under root may be unable to enter.
programs=/opt/schema-janitor-tests
"${as_root[@]}" install -d -o "$(id -u)" "$programs"
create() {
  rm -rf "${programs:?}/$1"
  micromamba create --quiet --yes --override-channels -c conda-forge -p "$programs/$1" "${@:2}"
}
create pgvector postgresql=18 pgvector
create node nodejs=24
# The Node that runs an Action has no npm beside it.
rm -rf "$programs"/node/{bin/{npm,npx},lib/node_modules}

npm ci --prefix test/extended --ignore-scripts
npm ci --prefix examples --ignore-scripts
