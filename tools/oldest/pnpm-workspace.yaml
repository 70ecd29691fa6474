autoInstallPeers: false

# Knex 1.0 loads this driver under the name of a fork, so package.json installs it as `@vscode/sqlite3`.
onlyBuiltDependencies:
  - sqlite3

# As in an app that was locked when these versions were new.
overrides:
  '@feathersjs/commons': 5.0.0
  '@feathersjs/errors': 5.0.0
  '@feathersjs/feathers': 5.0.0
