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
      - uses: actions/upload-artifact@v4
        if: github.ref_type == 'tag'
        with:
          name: archive
          path: target/install/release-archive/
  page:
    runs-on: ubuntu-latest
    container: rust:1-bookworm # the page is built with Debian's compilers
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: git config --global --add safe.directory "$PWD"
      - run: scripts/test-web
      - uses: actions/upload-pages-artifact@v3
        if: github.ref_type == 'tag'
        with:
          path: target/page
  library:
    name: the library alone, and the oldest Rust
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: ~/.cache/gmp-mpfr-sys
          key: gmp-${{ runner.os }}-${{ hashFiles('Cargo.lock') }}
      - run: scripts/prepare
      - name: Choose the version that Cargo.toml declares
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal
          rustup override set "$version"
      - run: cargo build --locked
      - run: cargo test --locked --no-default-features --test library --examples
  release:
    if: github.ref_type == 'tag'
    needs: [test, page, library]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: archive
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes horner-*
        env:
          GH_TOKEN: ${{ github.token }}
  publish:
    name: publish the page
    if: github.ref_type == 'tag'
    needs: [test, page, library]
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
