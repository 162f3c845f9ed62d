name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # See ci.yml for why CI is not true here.
      - run: npm test && npm run test:all
        env:
          CI: "false"
      - name: Attach the tarballs to a release
        run: |
          npm pack ./packages/* --pack-destination "$RUNNER_TEMP"
          gh release create "$GITHUB_REF_NAME" "$RUNNER_TEMP"/*.tgz --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
