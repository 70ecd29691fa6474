autoInstallPeers: false

onlyBuiltDependencies:
  - sqlite3

# As in an app that was locked when these versions were new.
overrides:
  '@feathersjs/commons': 5.0.0
  '@feathersjs/errors': 5.0.0
  '@feathersjs/feathers': 5.0.0
