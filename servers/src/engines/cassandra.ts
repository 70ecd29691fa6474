import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { stringify } from 'yaml'
import { hasJava, INSTALL_JAVA, JAVA_FLAGS, mavenJars } from '../downloads.js'
import type { Engine, Member } from '../engine.js'
import type { Sandbox } from '../sandbox.js'
import { freePorts, greet } from '../system.js'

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

const PERIODIC_SYNC = { commitlog_sync: 'periodic', commitlog_sync_period: '10000ms' }

/**
 * A node on a busy machine can take longer than Cassandra allows by default. The shortest limit is that of a lightweight
 * transaction: after a pause of a second it times out, even without a rival.
 */
const LONG_TIMEOUTS = Object.fromEntries(
  ['read_request', 'range_request', 'write_request', 'request', 'cas_contention', 'native_transport'].map(
    (kind) => [`${kind}_timeout`, '20s']
  )
)

interface NodeOptions {
  readonly host: string
  readonly port: number
  readonly gossip: number
  readonly seeds?: readonly string[]
  /** Further entries of `cassandra.yaml`. */
  readonly more: object
  readonly flags?: readonly string[]
}

/** Writes a node's configuration, and resolves to Java's arguments. */
async function configure(
  sandbox: Sandbox,
  { host, port, gossip, seeds = [host], more, flags = [] }: NodeOptions
): Promise<string[]> {
  const lib = await mavenJars(sandbox, 'org.apache.cassandra', 'cassandra-all', '5.0.9')
  const [config, logging] = [join(sandbox.folder, 'cassandra.yaml'), join(sandbox.folder, 'logback.xml')]
  const settings = {
    cluster_name: 'test',
    num_tokens: 1,
    partitioner: 'org.apache.cassandra.dht.Murmur3Partitioner',
    endpoint_snitch: 'SimpleSnitch',
    listen_address: host,
    rpc_address: host,
    storage_port: gossip,
    native_transport_port: port,
    seed_provider: [
      {
        class_name: 'org.apache.cassandra.locator.SimpleSeedProvider',
        parameters: [{ seeds: seeds.map((seed) => `${seed}:${gossip}`).join(',') }]
      }
    ],
    auto_snapshot: false,
    materialized_views_enabled: true,
    sasi_indexes_enabled: true,
    ...more
  }
  writeFileSync(config, stringify(settings))
  writeFileSync(logging, LOGGING)
  return [
    ...JAVA_FLAGS,
    ...flags,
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
}

export const cassandra: Engine = {
  title: 'Cassandra',
  installCommand: INSTALL_JAVA,
  isInstalled: hasJava,

  async install(sandbox, variant) {
    const [port, gossip] = (await freePorts(2)) as [number, number]
    const more = {
      ...(variant === 'durable' ? { commitlog_sync: 'batch' } : PERIODIC_SYNC),
      ...LONG_TIMEOUTS
    }
    const args = await configure(sandbox, { host: '127.0.0.1', port, gossip, more })
    return { url: cassandra.urlAt(`127.0.0.1:${port}`), launch: () => sandbox.serve('java', args) }
  },

  urlAt: (address) => `cassandra://${address}/test`,
  ping: (url) => greet(url, OPTIONS_FRAME, /^\x84/)
}

/** For lengths below 256. */
const sized = (text: string): string => `\0\0\0${String.fromCharCode(text.length)}${text}`
const STARTUP_FRAME = `\x04\0\0\0\x01${sized('\0\x01\0\x0bCQL_VERSION\0\x053.0.0')}`
/** This keyspace has three replicas, so a read at the level ALL (5) succeeds only on a node that sees both others. */
const READ_ALL_FRAME = `\x04\0\0\0\x07${sized(`${sized('select * from system_distributed.view_build_status limit 1')}\0\x05\0`)}`
const RESULT_OPCODE = 8

async function seesAllNodes(host: string, port: number): Promise<void> {
  const socket = connect(port, host).setTimeout(5000, () => socket.destroy(new Error('No answer')))
  const ask = async (frame: string): Promise<Buffer> => {
    socket.write(Buffer.from(frame, 'latin1'))
    return ((await once(socket, 'data', { signal: AbortSignal.timeout(6000) })) as [Buffer])[0]
  }
  try {
    await ask(STARTUP_FRAME)
    if ((await ask(READ_ALL_FRAME))[4] !== RESULT_OPCODE)
      throw new Error(`${host} does not see all nodes yet`)
  } finally {
    socket.destroy()
  }
}

/**
 * Three nodes on the same ports of 127.0.0.1 to 127.0.0.3. Its URL names the first. The variant `impatient` keeps
 * Cassandra's own timeouts, for tests that kill a node.
 */
export const cassandracluster: Engine = {
  ...cassandra,
  title: 'Cassandra, three nodes',
  onRequest: true,
  localOnly: true,

  async install(sandbox, variant) {
    const [port, gossip] = (await freePorts(2)) as [number, number]
    const members: Member[] = []
    // A node that is no seed gives up if it is ready before the others.
    const seeds = ['127.0.0.1', '127.0.0.2', '127.0.0.3']
    for (const [at, host] of seeds.entries()) {
      const own = sandbox.part()
      const more = {
        ...PERIODIC_SYNC,
        // With fixed tokens and nothing to stream, the nodes can all start at once.
        initial_token: String((BigInt(at - 1) * 2n ** 64n) / 3n),
        auto_bootstrap: false,
        phi_convict_threshold: 5,
        ...(variant !== 'impatient' && LONG_TIMEOUTS)
      }
      const flags = ['-Xmx512m']
      const args = await configure(own, { host, port, gossip, seeds, more, flags })
      members.push({
        address: `${host}:${port}`,
        url: cassandra.urlAt(`${host}:${port}`),
        sandbox: own,
        launch: () => own.serve('java', args),
        ping: () => seesAllNodes(host, port)
      })
    }
    return { url: members[0]!.url, members }
  }
}
