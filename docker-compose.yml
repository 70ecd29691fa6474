# The servers that tests and benchmarks use when Docker is available. They start their own containers from
# these entries; `docker compose up` gives the same servers on fixed ports.
services:
  postgres:
    image: postgres:15
    command: [postgres, -c, fsync=off, -c, max_connections=200]
    environment:
      POSTGRES_HOST_AUTH_METHOD: trust
    ports: ['127.0.0.1:5432:5432']

  mysql:
    image: mariadb:10.11
    command: [--character-set-server=utf8mb4, --innodb-flush-log-at-trx-commit=2]
    environment:
      MARIADB_ALLOW_EMPTY_ROOT_PASSWORD: '1'
      MARIADB_DATABASE: test
    ports: ['127.0.0.1:3306:3306']
