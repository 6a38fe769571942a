name: Installers

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The .deb is built on the oldest Ubuntu that it should run on. windows-2022 has WiX 3, which jpackage 17 needs.
        os: [ubuntu-24.04, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - name: Install the Linux tools
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot libgtk-3-0 xvfb

      - run: mvn -B --no-transfer-progress verify
      - run: installers/build

      - name: Install, try and remove the .deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get install -y ./target/installer/*.deb
          xvfb-run installers/smoke-test /usr/bin/pitstop
          sudo apt-get remove -y pitstop
          test ! -e /opt/pitstop

      - name: Install the .msi
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $msi = (Get-Item target/installer/*.msi).FullName
          exit (Start-Process msiexec -ArgumentList '/i', "`"$msi`"", '/qn' -Wait -PassThru).ExitCode
      - name: Try the .msi
        if: runner.os == 'Windows'
        run: installers/smoke-test "/c/Program Files/pitstop/pitstop-cli.exe"

      - name: Mount and try the .dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach target/installer/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
          installers/smoke-test "$RUNNER_TEMP/dmg/pitstop.app/Contents/MacOS/pitstop"

      - uses: actions/upload-artifact@v4
        with:
          name: pitstop-${{ matrix.os }}
          if-no-files-found: error
          path: |
            target/installer/*.deb
            target/installer/*.msi
            target/installer/*.dmg
