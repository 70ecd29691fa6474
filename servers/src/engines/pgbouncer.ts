import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Engine } from '../engine.js'
import { eventually, findProgram, freePort } from '../system.js'
import { account, postgres } from './postgres.js'

function configuration(port: number, serverPort: string, users: string): string {
  const server = `host=127.0.0.1 port=${serverPort} auth_user=postgres`
  return [
    '[databases]',
    // So few connections that a call which holds one while it waits for another hangs.
    `tiny = ${server} dbname=postgres pool_size=2`,
    `* = ${server}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'pool_mode = transaction',
    'default_pool_size = 20',
    'max_client_conn = 500',
    // A role that the file lacks is looked up on the server, as `auth_user`.
    'auth_type = trust',
    `auth_file = ${users}`,
    'admin_users = postgres',
    'log_connections = 0',
    'log_disconnections = 0',
    ''
  ].join('\n')
}

/** A transaction pooler in front of a PostgreSQL of its own. */
export const pgbouncer: Engine = {
  ...postgres,
  title: 'PgBouncer',
  onRequest: true,
  localOnly: true,
  installCommand: `${postgres.installCommand} pgbouncer`,
  isInstalled: () => postgres.isInstalled() && findProgram('pgbouncer') !== undefined,

  async install(sandbox) {
    const [server, port] = [await postgres.install(sandbox), await freePort()]
    const [settings, users] = [join(sandbox.folder, 'pgbouncer.ini'), join(sandbox.folder, 'users.txt')]
    writeFileSync(users, '"postgres" ""\n')
    writeFileSync(settings, configuration(port, new URL(server.url).port, users))
    return {
      url: postgres.urlAt(`127.0.0.1:${port}`),
      async launch() {
        await server.launch?.()
        // After one refused login, PgBouncer would turn clients away for 15 seconds.
        await eventually(
          () => postgres.ping(server.url),
          () => sandbox.crash()
        )
        sandbox.serve(findProgram('pgbouncer')!, [settings], account())
      }
    }
  }
}
