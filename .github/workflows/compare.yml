name: Compare speed

on: pull_request

permissions:
  contents: read

concurrency:
  group: compare-${{ github.ref }}
  cancel-in-progress: true

jobs:
  compare:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      # This checks out the pull request merged into its base, which is the first parent.
      - uses: actions/checkout@v6
        with:
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npm run setup
      - name: Compare with the base
        # Naming the shell turns on pipefail, so that a wrong answer fails the step.
        shell: bash
        run: node packages/bench/dist/compare/main.js HEAD^1 | tee -a "$GITHUB_STEP_SUMMARY"
