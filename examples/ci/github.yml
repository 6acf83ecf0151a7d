# Copy to .github/workflows/conformance.yml, and put your own command and features in place of ./adapter and cross-cast.
# Set the repository variables CASTIRON_GIT and CASTIRON_REV to the address that you clone castiron from and a commit
# of it. Let Pages be published by GitHub Actions, and make `gate` the required check.
# "Run workflow" makes a fresh known-failures.txt, as an artifact to review and commit.
name: Conformance
on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
permissions:
  contents: read
env:
  CASTIRON_GIT: ${{ vars.CASTIRON_GIT }}
  CASTIRON_REV: ${{ vars.CASTIRON_REV }}

# Artifacts outlive an attempt. So that jobs can be run again, each upload replaces its forerunner or has a new name.
jobs:
  # Built once, so that every shard has the same suite.
  build:
    runs-on: ubuntu-latest
    steps:
      - run: cargo install --locked --git "$CASTIRON_GIT" --rev "$CASTIRON_REV" --root . castiron
      - uses: actions/upload-artifact@v7
        with: { name: castiron, path: bin/castiron, overwrite: true }

  test:
    needs: build
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    env:
      SHARD: ${{ matrix.shard }}
      SHARDS: ${{ strategy.job-total }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with: { name: castiron }
      - run: chmod +x castiron # An artifact loses its mode.
      - run: >
          ./castiron run --impl ./adapter --require cross-cast --known-failures known-failures.txt
          --shard "$SHARD/$SHARDS" --json "shard-$SHARD.json"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: castiron-shard-${{ matrix.shard }}
          path: shard-*.json
          overwrite: true

  # Only the whole run shows a stale line, or that every program was declined.
  gate:
    needs: test
    if: ${{ always() }} # A required check that is skipped counts as passed.
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v8
        with: { pattern: castiron*, merge-multiple: true }
      - run: |
          chmod +x castiron
          ./castiron merge shard-*.json --json results.json --gate

  report:
    needs: test
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    outputs:
      pages: pages-${{ github.run_attempt }}
    steps:
      - uses: actions/download-artifact@v8
        with: { pattern: castiron*, merge-multiple: true }
      - run: |
          chmod +x castiron
          ./castiron merge shard-*.json --json results.json
          ./castiron report results.json --out site
          cp results.json site/
          cat site/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-pages-artifact@v5
        with:
          name: pages-${{ github.run_attempt }}
          path: site

  publish:
    needs: report
    if: ${{ !cancelled() && needs.report.result == 'success' && github.event_name == 'push' }}
    runs-on: ubuntu-latest
    permissions: { pages: write, id-token: write }
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v5
        with:
          artifact_name: ${{ needs.report.outputs.pages }}

  # With --pin, a listed case that later fails in another way trips the gate.
  bless:
    needs: build
    if: ${{ github.event_name == 'workflow_dispatch' }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with: { name: castiron }
      - run: |
          chmod +x castiron
          ./castiron run --impl ./adapter --require cross-cast --known-failures known-failures.txt --bless --pin
      - uses: actions/upload-artifact@v7
        with: { name: known-failures, path: known-failures.txt, overwrite: true }
