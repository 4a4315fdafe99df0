name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    container: python:3.11-bookworm # Debian, because Ubuntu's chromium is a snap
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run
        env:
          OUTSIDE_FIGURES: optional # other people's figures are not in the repository
