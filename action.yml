name: schema-isolation
description: Starts and migrates PostgreSQL for tests in any language, and always drops the databases and schemas that they leave
branding:
  icon: database
  color: blue

inputs:
  database-url:
    description: Use this server instead of starting one
  postgres-version:
    description: 'Major version to start, 14 or newer. Default: the newest installed, else 18'
  port:
    description: 'Port of the started server. Default: a free one'
  username:
    description: 'Its superuser. Default: postgres'
  password:
    description: 'Its password. Default: a random one'
  database:
    description: 'Its database. Default: test'
  locale:
    description: "Its locale, always with UTF-8. Default: sorted as in C, with Unicode's upper and lower case"
  settings:
    description: Its settings as "name = value" lines, over test-tuned defaults
  extensions:
    description: Extensions to install, separated by commas or spaces
  migrate:
    description: A shell command that migrates the database in its DATABASE_URL. It runs once, for the template
  migrations:
    description: A folder or a file of SQL to apply to the template after that, as written
  seed:
    description: A folder or a file of SQL to run after the migrations
  cache:
    description: Keep the template between runs. The files, folders or globs that migrate reads, one on each line; or true, for SQL alone
  variables:
    description: More variables to export, as NAME={url} lines. Also {host}, {port}, {user}, {password}, {database}
  allow:
    description: Other databases that tests use on purpose, separated by commas or spaces
  schema-prefix:
    description: "The base of the run's prefix. Default: test_"
    default: test_
  batch-size:
    description: 'Most schemas per transaction, 1 to 50. Default: 50'
    default: '50'
  ssl:
    description: The started server also speaks TLS, with a certificate of its own
    default: 'false'
  export-pg-env:
    description: Also export PGHOST, PGPORT, PGUSER, PGPASSWORD and PGDATABASE
    default: 'false'
  keep-schemas:
    description: Skip the final sweep, leave the server up, and say how to reach and stop it
    default: 'false'
  strict:
    description: Under register or isolate(), refuse connections to databases outside the run
    default: 'false'
  fail-on-leak:
    description: Fail on a leaked schema or database, or an unverified sweep, which otherwise only warn
    default: 'false'

outputs:
  database-url:
    description: The server's URL, also exported as DATABASE_URL
  schema-prefix:
    description: The run's prefix, also exported as TEST_SCHEMA_PREFIX
  postgres-version:
    description: The server's major version
  host:
    description: The server's host
  port:
    description: The server's port
  ssl-root-cert:
    description: With ssl, the file of the authority that signed the server's certificate

runs:
  using: node24
  main: dist/action/main.js
  post: dist/action/post.js
  post-if: always()
