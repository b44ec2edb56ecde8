name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: actions/cache@v4
        with:
          path: ~/.cache/ergoterm
          key: vscode-${{ runner.os }}-${{ hashFiles('scripts/vscode/*.ts') }}
      # With a display, the in-host suite runs in desktop VS Code.
      - run: xvfb-run --auto-servernum bash .ci/run
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: results
          path: |
            ergoterm-*.vsix
            test-results/
