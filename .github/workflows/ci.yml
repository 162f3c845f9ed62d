name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 22, 24]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      # The conformance data is not in this repository. Without CI=true, the tests that need it, or a tool
      # that the runner lacks, are skipped and named in the output.
      - run: npm test && npm run test:all
        env:
          CI: "false"
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run check:imports
      - run: npm run check:unused
      - run: npm run check:size
