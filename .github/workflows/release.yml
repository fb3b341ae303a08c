name: Release
on:
  release:
    types: [published]
permissions:
  contents: write

jobs:
  # A binary in packages/native/prebuilds is packed with @coslib/native, and spares its users a compiler.
  native:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, ubuntu-22.04-arm, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm run build
      - run: npx vitest run packages/native/test/twins.test.ts
      - run: gh release upload "$GITHUB_REF_NAME" "$(node packages/native/dist/build.js)" --clobber
        env:
          GH_TOKEN: ${{ github.token }}
