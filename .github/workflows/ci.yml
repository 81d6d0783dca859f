name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # cargo cannot install from a shallow clone
      - uses: actions/cache@v4
        with:
          path: ~/.cache/gmp-mpfr-sys
          key: gmp-${{ runner.os }}-${{ hashFiles('Cargo.lock') }}
      - run: scripts/test
      - run: scripts/test-install
