#!/usr/bin/env bash
# Installs what `npm run test:extended` needs, on Debian or Ubuntu.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(openssl pgbouncer postgresql python3-psycopg python3-pytest python3-pytest-xdist)
[ -n "${CHROMIUM:-}" ] || packages+=(chromium)

if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi

npm ci --prefix test/extended --ignore-scripts
npm ci --prefix examples --ignore-scripts
