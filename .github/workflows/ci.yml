# This workflow has not yet been run on a hosted service.
name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 25, cache: maven}
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with: {name: logs, path: .build/*.log, include-hidden-files: true}

  start:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run: {shell: bash}
    env:
      TUNEWRIGHT_HOME: ${{ github.workspace }}/.build/home
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 25, cache: maven}
      - name: Build, and run a command
        run: ./tunewright recommend examples/short-monopole.s1p --band eu868 --board pi | grep 'Fit 2 parts'
      - name: Start through the Windows entry point
        if: runner.os == 'Windows'
        shell: cmd
        run: tunewright.cmd --version
      # The first window copies the examples into the workspace. The runner ends the process with the job.
      - name: Start the workbench
        run: |
          ./tunewright >.build/workbench.log 2>&1 &
          for _ in $(seq 120); do
            find "$TUNEWRIGHT_HOME" -name '*.tune' 2>/dev/null | grep . >/dev/null && break
            sleep 1
          done
          sleep 10
          find "$TUNEWRIGHT_HOME" -name '*.tune' | grep .
          if grep -s -A5 '^!ENTRY [^ ]* 4 ' "$TUNEWRIGHT_HOME/workspace/.metadata/.log"; then exit 1; fi
