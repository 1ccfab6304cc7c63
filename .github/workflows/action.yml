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
        postgres-version: ['', '18']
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
