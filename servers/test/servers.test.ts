import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { afterEach, expect, it, vi } from 'vitest'
import { composeService } from '../src/docker.js'
import { canStartLocally, describeServers, ENGINES, serverUrl, startServers } from '../src/index.js'
import { freePort } from '../src/system.js'

afterEach(() => void (vi.unstubAllEnvs(), vi.restoreAllMocks()))

const inDocker = Object.keys(ENGINES).filter((name) => !ENGINES[name].localOnly)

it.each(inDocker)('docker-compose.yml has %s, on loopback', (name) => {
  expect(composeService(name)).toMatchObject({
    image: expect.any(String),
    ports: [expect.stringMatching(/^127\.0\.0\.1:\d+:\d+$/)]
  })
})

it.runIf(serverUrl('postgres'))('takes a server from its variable, and leaves it running', async () => {
  const servers = await startServers(['postgres'])
  await servers.stop()
  expect(describeServers(servers, 'tested')).toBe('tested: PostgreSQL, from RACHIS_POSTGRES_URL')
  await ENGINES.postgres.ping(servers.env.RACHIS_POSTGRES_URL)
})

it('skips an engine that no source gives, and says how to enable it', async () => {
  vi.stubEnv('PATH', '')
  vi.stubEnv('RACHIS_MYSQL_URL', `mysql://root@127.0.0.1:${await freePort()}/test`)
  vi.spyOn(ENGINES.mysql, 'isInstalled').mockReturnValue(false)
  vi.spyOn(console, 'warn').mockReturnValue()
  expect(describeServers(await startServers(['mysql']), 'tested')).toMatch(
    /^skipped: MariaDB\. RACHIS_MYSQL_URL did not work.*apt-get install mariadb-server/
  )
})

it.runIf(canStartLocally('postgres'))('stops what it started on Ctrl-C', async () => {
  const options = {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, RACHIS_POSTGRES_URL: '' }
  }
  const child = spawn(process.execPath, ['--import', 'tsx', 'src/main.ts', 'postgres'], options)
  let output = ''
  child.stdout.on('data', (chunk) => (output += chunk))
  await vi.waitFor(() => expect(output).toContain('Ctrl-C'), { timeout: 100_000 })
  const [, url] = /export RACHIS_POSTGRES_URL='(.+)'/.exec(output)
  await ENGINES.postgres.ping(url)
  // A terminal and npm each send one.
  for (let sent = 0; sent < 20; sent++) setTimeout(() => child.kill('SIGINT'), sent)
  await once(child, 'exit')
  await vi.waitFor(() => expect(ENGINES.postgres.ping(url)).rejects.toThrow(), { timeout: 60_000 })
})
