name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # The oldest Node that is supported. The scripts install the one that they run on.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
