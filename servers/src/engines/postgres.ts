import { execFileSync } from 'node:child_process'
import { chownSync, existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import type { Engine } from '../engine.js'
import { findProgram, freePort, IS_ROOT } from '../system.js'

const DEBIAN = '/usr/lib/postgresql'

function program(name: string): string | undefined {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : []
  return findProgram(
    name,
    versions.map((version) => join(DEBIAN, version, 'bin'))
  )
}

/** PostgreSQL refuses to run as root. */
function account(): { uid: number; gid: number } | undefined {
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'postgres']))
  return IS_ROOT ? { uid: id('-u'), gid: id('-g') } : undefined
}

export const postgres: Engine = {
  title: 'PostgreSQL',
  installCommand: 'sudo apt-get install postgresql',
  isInstalled: () => program('initdb') !== undefined && program('postgres') !== undefined,

  async install(sandbox) {
    const [user, port, data] = [account(), await freePort(), join(sandbox.folder, 'data')]
    if (user) chownSync(sandbox.folder, user.uid, user.gid)
    await sandbox.run(
      program('initdb')!,
      ['-A', 'trust', '-U', 'postgres', '-E', 'UTF8', '--no-sync', '-D', data],
      user
    )
    // A killed server cannot remove its shared memory, so that lives in the folder too.
    const settings = ['fsync=off', 'dynamic_shared_memory_type=mmap', 'max_connections=200']
    const args = [
      '-D',
      data,
      '-h',
      '127.0.0.1',
      '-p',
      String(port),
      '-k',
      '',
      ...settings.flatMap((line) => ['-c', line])
    ]
    return {
      url: postgres.dockerUrl(`127.0.0.1:${port}`),
      launch() {
        rmSync(join(data, 'postmaster.pid'), { force: true })
        sandbox.serve(program('postgres')!, args, user)
      }
    }
  },

  dockerUrl: (address) => `postgres://postgres@${address}/postgres`,

  async ping(url) {
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 }).on(
      'error',
      () => undefined
    )
    await client.connect()
    await client.end()
  }
}
