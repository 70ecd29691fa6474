import { join } from 'node:path'
import { createConnection } from 'mysql2/promise'
import type { Engine } from '../engine.js'
import { findProgram, freePort, IS_ROOT } from '../system.js'

export const mysql: Engine = {
  title: 'MariaDB',
  installCommand: 'sudo apt-get install mariadb-server',
  isInstalled: () => findProgram('mariadbd') !== undefined && findProgram('mariadb-install-db') !== undefined,

  async install(sandbox) {
    const port = await freePort()
    // Servers that share a folder for temporary tables remove each other's when they start.
    const folders = [`--datadir=${join(sandbox.folder, 'data')}`, `--tmpdir=${sandbox.folder}`]
    const common = [
      '--no-defaults',
      '--character-set-server=utf8mb4',
      ...folders,
      ...(IS_ROOT ? ['--user=root'] : [])
    ]
    await sandbox.run(findProgram('mariadb-install-db')!, [
      ...common,
      '--auth-root-authentication-method=normal'
    ])
    const args = [
      ...common,
      `--socket=${join(sandbox.folder, 'socket')}`,
      '--bind-address=127.0.0.1',
      `--port=${port}`,
      // Commits are not synced to disk, but they do survive a killed process.
      '--innodb-flush-log-at-trx-commit=2'
    ]
    return {
      url: mysql.dockerUrl(`127.0.0.1:${port}`),
      launch: () => sandbox.serve(findProgram('mariadbd')!, args)
    }
  },

  dockerUrl: (address) => `mysql://root@${address}/test`,

  async ping(url) {
    await (await createConnection(url)).end()
  }
}
