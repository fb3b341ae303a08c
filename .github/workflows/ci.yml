name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v4
        with:
          path: coslib
      # Samples, vectors and routine lists have their own licences, so they live in a repository of their own.
      - uses: actions/checkout@v4
        if: vars.SHARED_REPOSITORY != ''
        with:
          repository: ${{ vars.SHARED_REPOSITORY }}
          token: ${{ secrets.SHARED_TOKEN || github.token }}
          path: shared
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      # The Slurm test runs its daemons in a namespace of their own, which Ubuntu denies to ordinary users.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: bash .ci/run
        working-directory: coslib
        env:
          COSLIB_WITHOUT_SHARED: ${{ vars.SHARED_REPOSITORY == '' && 'true' || '' }}
