import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Engine, Member } from '../engine.js'
import { eventually, findProgram, freePort, freePorts, greet } from '../system.js'

export const redis: Engine = {
  title: 'Redis',
  installCommand: 'sudo apt-get install redis-server',
  isInstalled: () => findProgram('redis-server') !== undefined,
  async install(sandbox) {
    const port = await freePort()
    const args = [
      '--bind',
      '127.0.0.1',
      '--port',
      String(port),
      '--save',
      '',
      '--client-output-buffer-limit',
      'pubsub 0 0 0'
    ]
    return {
      url: redis.urlAt(`127.0.0.1:${port}`),
      launch: () => sandbox.serve(findProgram('redis-server')!, args)
    }
  },
  urlAt: (address) => `redis://${address}`,
  ping: (url) => greet(url, 'PING\r\n', /^\+PONG|^-NOAUTH/)
}

export const nats: Engine = {
  title: 'NATS',
  installCommand: 'sudo apt-get install nats-server',
  isInstalled: () => findProgram('nats-server') !== undefined,
  async install(sandbox) {
    const port = await freePort()
    const args = ['-a', '127.0.0.1', '-p', String(port)]
    return {
      url: nats.urlAt(`127.0.0.1:${port}`),
      launch: () => sandbox.serve(findProgram('nats-server')!, args)
    }
  },
  urlAt: (address) => `nats://${address}`,
  ping: (url) => greet(url, '', /^INFO/)
}

/** Its URL names the first of two nodes, from which a client learns of the other. */
export const natscluster: Engine = {
  ...nats,
  title: 'NATS, cluster of two',
  onRequest: true,
  localOnly: true,

  async install(sandbox) {
    const ports = await freePorts(4)
    const routes = ports.slice(2).map((port) => `nats://127.0.0.1:${port}`)
    const members = ports.slice(0, 2).map((port, at): Member => {
      const [own, address] = [sandbox.part(), `127.0.0.1:${port}`]
      const cluster = ['--cluster_name', 'test', '--cluster', routes[at]!, '--routes', routes[1 - at]!]
      const [url, args] = [nats.urlAt(address), ['-a', '127.0.0.1', '-p', String(port), ...cluster]]
      return {
        address,
        url,
        sandbox: own,
        launch: () => own.serve(findProgram('nats-server')!, args),
        // The greeting lists the other node once there is a route to it.
        ping: () => greet(url, '', new RegExp(`^INFO.*"127.0.0.1:${ports[1 - at]}"`))
      }
    })
    return { url: members[0]!.url, members }
  }
}

/** The `rabbitmq-server` on Debian's PATH is a wrapper that insists on the system's own folders. */
function rabbitServer(): string | undefined {
  return findProgram('lib/rabbitmq/bin/rabbitmq-server', ['/usr']) ?? findProgram('rabbitmq-server')
}

export const amqp: Engine = {
  title: 'RabbitMQ',
  installCommand: 'sudo apt-get install rabbitmq-server',
  isInstalled: () => rabbitServer() !== undefined && findProgram('epmd') !== undefined,

  async install(sandbox) {
    const [port, mapper, distribution] = [await freePort(), await freePort(), await freePort()]
    const at = (name: string): string => join(sandbox.folder, name)
    writeFileSync(at('plugins'), '[].')
    const env = {
      PATH: process.env.PATH,
      HOME: sandbox.folder,
      ERL_EPMD_PORT: String(mapper),
      RABBITMQ_NODENAME: 'test@localhost',
      RABBITMQ_NODE_IP_ADDRESS: '127.0.0.1',
      RABBITMQ_NODE_PORT: String(port),
      RABBITMQ_DIST_PORT: String(distribution),
      RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS: '-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}',
      RABBITMQ_MNESIA_BASE: at('data'),
      RABBITMQ_LOG_BASE: at('logs'),
      RABBITMQ_ENABLED_PLUGINS_FILE: at('plugins')
    }
    return {
      url: amqp.urlAt(`127.0.0.1:${port}`),
      // Erlang would start a port mapper by itself, which listens everywhere and outlives the server.
      async launch() {
        sandbox.serve(findProgram('epmd')!, ['-address', '127.0.0.1', '-port', String(mapper)])
        await eventually(
          () => greet(`tcp://127.0.0.1:${mapper}`, '\0\x01n', /./s),
          () => sandbox.crash()
        )
        sandbox.serve(rabbitServer()!, [], { env })
      }
    }
  },

  urlAt: (address) => `amqp://guest:guest@${address}`,
  ping: (url) => greet(url, 'AMQP\0\0\x09\x01', /RabbitMQ/)
}
