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

  mongodb:
    image: mongo:6.0
    command: [--replSet, rs, --bind_ip_all]
    ports: ['127.0.0.1:27017:27017']

  cassandra:
    image: cassandra:5.0
    command:
      - bash
      - -c
      - >-
        sed -i -E 's/^(materialized_views_enabled|sasi_indexes_enabled):.*/\1: true/' /etc/cassandra/cassandra.yaml
        && exec docker-entrypoint.sh cassandra -f
    environment:
      MAX_HEAP_SIZE: 1G
      HEAP_NEWSIZE: 256M
    ports: ['127.0.0.1:9042:9042']

  solr:
    image: solr:9.10
    command:
      - bash
      - -c
      - mkdir -p /var/solr/data/configsets && cp -r /rachis /schemaless /var/solr/data/configsets/ && exec solr-foreground
    volumes: ['./servers/solr:/rachis:ro', './servers/schemaless:/schemaless:ro']
    ports: ['127.0.0.1:8983:8983']

  redis:
    image: redis:7
    command: [redis-server, --save, '', --client-output-buffer-limit, pubsub 0 0 0]
    ports: ['127.0.0.1:6379:6379']

  nats:
    image: nats:2.10
    ports: ['127.0.0.1:4222:4222']

  amqp:
    image: rabbitmq:3.13
    ports: ['127.0.0.1:5672:5672']

  # These start only by name.
  mysql8:
    image: mysql:8.0
    profiles: [full]
    command:
      [
        --default-authentication-plugin=mysql_native_password,
        --skip-log-bin,
        --innodb-flush-log-at-trx-commit=2
      ]
    environment:
      MYSQL_ALLOW_EMPTY_PASSWORD: '1'
      MYSQL_DATABASE: test
    ports: ['127.0.0.1:3308:3306']

  postgres12:
    image: postgres:12
    profiles: [full]
    command: [postgres, -c, fsync=off, -c, max_connections=200]
    environment:
      POSTGRES_HOST_AUTH_METHOD: trust
    ports: ['127.0.0.1:5412:5432']
