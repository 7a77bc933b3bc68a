name: Runner matrix

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  matrix:
    # This image has Chrome on PATH.
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          # The installers clone the checkout.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Keep Node 22 for Vitest 5
        run: |
          npm install --global npm@11
          echo "MATRIX_NODE22=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Install both versions of Bun
        run: |
          for minor in 3 5; do
            npm install --prefix "$RUNNER_TEMP/bun1$minor" "bun@1.$minor"
            echo "MATRIX_BUN1$minor=$RUNNER_TEMP/bun1$minor/node_modules/.bin/bun" >> "$GITHUB_ENV"
          done
      - run: npm install --global npm@11 pnpm@10
      - run: npm ci
      - run: npm run matrix
      - run: npm run zoo
