# Tests and packs every push. A tag such as v1.1.0 also publishes, with the repository's secret NUGET_API_KEY.
name: build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test-and-pack:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: .ci/run
      - name: Pack, and fail if anything was left out
        shell: bash
        run: |
          nuget/pack artifacts/release | tee pack.log
          if grep -q '^left out' pack.log; then exit 1; fi
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: artifacts/release/*.nupkg
      - name: Publish
        if: startsWith(github.ref, 'refs/tags/v')
        env:
          NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
        run: |
          test -f "artifacts/release/nanoDisplays.Core.${GITHUB_REF_NAME#v}.nupkg"
          dotnet nuget push 'artifacts/release/*.nupkg' --source nuget.org --api-key "$NUGET_API_KEY" --skip-duplicate
