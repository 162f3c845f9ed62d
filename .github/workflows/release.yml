name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  checks:
    uses: ./.github/workflows/ci.yml

  release:
    needs: checks
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: node scripts/check-tag.js "$GITHUB_REF_NAME"
      - run: npm run setup
      - name: Attach the tarballs to a release
        run: |
          node scripts/pack-all.js "$RUNNER_TEMP"
          gh release create "$GITHUB_REF_NAME" "$RUNNER_TEMP"/*.tgz --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
