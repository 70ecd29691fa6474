ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
