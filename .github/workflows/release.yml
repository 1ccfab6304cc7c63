name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  action:
    uses: ./.github/workflows/action.yml

  move-v1:
    needs: [test, action]
    if: startsWith(github.ref_name, 'v1.')
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: git tag --force v1 && git push --force origin v1
