name: Action

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  use:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        postgres-version: ['', '18', '19']
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
      # Before npm ci, to prove that the bundles need no node_modules.
      - uses: ./
        with:
          postgres-version: ${{ matrix.postgres-version }}
          fail-on-leak: true
      - run: npm ci
      - run: node examples/leaky-suite/suite.js
      # The post step fails the job unless this leaves nothing.
      - run: node dist/cli.js --force
      - run: npm ci --prefix examples --ignore-scripts
      - name: isolate() under Vitest
        run: node ../../node_modules/vitest/vitest.mjs run
        working-directory: examples/vitest
      - name: isolate() under Jest
        run: node ../node_modules/jest/bin/jest.js
        working-directory: examples/jest
      - name: The Action with a template
        uses: ./
        with:
          postgres-version: ${{ matrix.postgres-version }}
          migrations: examples/migrations
          fail-on-leak: true
      - name: A clone of it for each test file
        run: node --import schema-janitor/register --test
        working-directory: examples/node-test
