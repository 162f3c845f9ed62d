name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  # The test data is not in this repository, so the tests that need it are skipped and named in the output.
  all:
    # The names of the packages that .ci/run installs change between releases of Ubuntu.
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # Ubuntu's own archive has no firefox-esr.
      - run: sudo add-apt-repository --yes ppa:mozillateam/ppa
      - run: .ci/run --without-test-data

  libraries:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [22, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm test
        env:
          CI: "false"
