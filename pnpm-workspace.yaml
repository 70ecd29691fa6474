packages:
  - packages/*
  - adapter-tests
  - servers
  - examples/*
  # It is large, so it has a lock file of its own, and only `test:full` installs it.
  - '!examples/nuxt'
  - tools
  - bench

catalog:
  '@feathersjs/adapter-commons': ^5.0.50
  '@feathersjs/adapter-tests': ^5.0.50
  '@feathersjs/errors': ^5.0.50
  '@feathersjs/feathers': ^5.0.50
  '@feathersjs/koa': ^5.0.50
  '@feathersjs/socketio': ^5.0.50
  '@feathersjs/socketio-client': ^5.0.50
  '@types/node': ^20.19.0
  '@types/react': ^19.2.0
  '@types/react-dom': ^19.2.0
  better-sqlite3: ^12.6.2
  esbuild: ^0.28.2
  express-cassandra: ^2.9.1
  fast-check: ^4.5.0
  knex: ^3.3.0
  mongodb: ^7.10.1
  mysql2: ^3.27.0
  pg: ^8.23.1
  react: ^19.2.0
  react-dom: ^19.2.0
  socket.io-client: ^4.8.1
  tsx: ^4.23.0
  vitest: ^4.1.12
  vue: ^3.5.0

autoInstallPeers: false

onlyBuiltDependencies:
  - better-sqlite3
  - sqlite3

ignoredBuiltDependencies:
  - core-js
  - cpu-features
  - esbuild
  - protobufjs
  - ssh2
