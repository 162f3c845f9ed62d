packages:
  - packages/*
  - examples/*
  - bench
  - tests
  - tools

# npm fetches all that the root lists before it builds an install from a git URL, so the root lists only what that
# build needs. The other tools are in tools/package.json, and are linked into the root from there.
publicHoistPattern:
  - "@biomejs/biome"
  - "@vitest/browser-playwright"
  - "@vitest/coverage-v8"
  - assemblyscript
  - fast-check
  - knip
  - playwright
  - turbo
  - typedoc
  - vitest

# Siblings are named by plain versions, so `npm pack` gives the same tarball as `pnpm pack`.
linkWorkspacePackages: true
saveWorkspaceProtocol: false

# No dependency needs its install script: the binaries come inside the packages.
onlyBuiltDependencies: []
confirmModulesPurge: false
updateNotifier: false
