name: Test and build

on:
  push:
    branches: [main]
    tags: ["*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux build needs the C library of the system that made it, so that system is an old one.
        system: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    steps:
      - name: Keep the line ends of the test files
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"

      - name: Run all checks
        if: runner.os == 'Linux'
        run: .ci/run
      - name: Run the tests
        if: runner.os != 'Linux'
        run: python packaging/bootstrap.py test -q -n 2

      - name: Install NSIS
        if: runner.os == 'Windows'
        run: choco install nsis --yes --no-progress
      - name: Build
        run: python packaging/bootstrap.py build

      - name: Install, use and uninstall on Linux
        if: runner.os == 'Linux'
        run: |
          sh dist/seatdesk-*.run
          xvfb-run -a .venv/bin/python packaging/check_built.py ~/.local/lib/seatdesk
          ~/.local/lib/seatdesk/uninstall.sh
      - name: Install, upgrade, use and uninstall on Windows
        if: runner.os == 'Windows'
        run: .venv/Scripts/python packaging/windows/check_setup.py dist/seatdesk-*-setup.exe
      - name: Use on macOS
        if: runner.os == 'macOS'
        run: .venv/bin/python packaging/check_built.py dist/seatdesk.app/Contents/MacOS

      - uses: actions/upload-artifact@v4
        with:
          name: seatdesk-${{ runner.os }}
          path: dist/seatdesk-*
          if-no-files-found: error
