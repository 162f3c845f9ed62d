packages:
  - packages/*
  - examples/*
  - bench
  - tests

# Siblings are named by plain version ranges, so `npm pack` gives the same tarball as `pnpm pack`.
linkWorkspacePackages: true
saveWorkspaceProtocol: false

# No dependency needs its install script: the binaries come inside the packages.
onlyBuiltDependencies: []
confirmModulesPurge: false
updateNotifier: false
