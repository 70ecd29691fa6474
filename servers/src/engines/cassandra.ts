import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { stringify } from 'yaml'
import { hasJava, INSTALL_JAVA, JAVA_FLAGS, mavenJars } from '../downloads.js'
import type { Engine } from '../engine.js'
import { freePort, greet } from '../system.js'

const OPENS = [
  ...[
    'io',
    'lang',
    'lang.module',
    'lang.reflect',
    'math',
    'net',
    'nio',
    'util',
    'util.concurrent',
    'util.concurrent.atomic'
  ].map((name) => `java.base/java.${name}`),
  ...['loader', 'math', 'misc', 'module', 'ref', 'reflect', 'util.jar'].map(
    (name) => `java.base/jdk.internal.${name}`
  ),
  'java.base/sun.nio.ch',
  'jdk.management/com.sun.management.internal',
  'java.rmi/sun.rmi.registry',
  'java.rmi/sun.rmi.server',
  'java.management.rmi/com.sun.jmx.remote.internal.rmi',
  'java.sql/java.sql'
].flatMap((name) => ['--add-opens', `${name}=ALL-UNNAMED`])

const LOGGING = `<configuration>
  <appender name="out" class="ch.qos.logback.core.ConsoleAppender"><encoder><pattern>%level %msg%n</pattern></encoder></appender>
  <root level="WARN"><appender-ref ref="out"/></root>
</configuration>`

/** An OPTIONS request in version 4 of the native protocol. Any reply starts with 0x84. */
const OPTIONS_FRAME = '\x04\0\0\0\x05\0\0\0\0'

export const cassandra: Engine = {
  title: 'Cassandra',
  installCommand: INSTALL_JAVA,
  isInstalled: hasJava,

  async install(sandbox, variant) {
    const lib = await mavenJars(sandbox, 'org.apache.cassandra', 'cassandra-all', '5.0.9')
    const [port, gossip] = [await freePort(), await freePort()]
    const [config, logging] = [join(sandbox.folder, 'cassandra.yaml'), join(sandbox.folder, 'logback.xml')]
    const settings = {
      cluster_name: 'test',
      num_tokens: 1,
      partitioner: 'org.apache.cassandra.dht.Murmur3Partitioner',
      endpoint_snitch: 'SimpleSnitch',
      ...(variant === 'durable'
        ? { commitlog_sync: 'batch' }
        : { commitlog_sync: 'periodic', commitlog_sync_period: '10000ms' }),
      listen_address: '127.0.0.1',
      rpc_address: '127.0.0.1',
      storage_port: gossip,
      native_transport_port: port,
      seed_provider: [
        {
          class_name: 'org.apache.cassandra.locator.SimpleSeedProvider',
          parameters: [{ seeds: `127.0.0.1:${gossip}` }]
        }
      ],
      auto_snapshot: false,
      materialized_views_enabled: true,
      sasi_indexes_enabled: true
    }
    writeFileSync(config, stringify(settings))
    writeFileSync(logging, LOGGING)
    const args = [
      ...JAVA_FLAGS,
      ...OPENS,
      `-javaagent:${join(lib, 'jamm-0.4.0.jar')}`,
      '-Dcassandra-foreground=yes',
      `-Dcassandra.config=${pathToFileURL(config).href}`,
      `-Dcassandra.storagedir=${join(sandbox.folder, 'data')}`,
      '-Dcassandra.skip_wait_for_gossip_to_settle=0',
      '-Dcassandra.ring_delay_ms=0',
      `-Dlogback.configurationFile=${logging}`,
      ...['-cp', join(lib, '*'), 'org.apache.cassandra.service.CassandraDaemon']
    ]
    return { url: cassandra.urlAt(`127.0.0.1:${port}`), launch: () => sandbox.serve('java', args) }
  },

  urlAt: (address) => `cassandra://${address}/test`,
  ping: (url) => greet(url, OPTIONS_FRAME, /^\x84/)
}
