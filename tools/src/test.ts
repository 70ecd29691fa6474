// `npm test [-- --engines a,b] [vitest's arguments]`: starts the servers, runs the tests, stops the servers.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { describeServers, startServers } from '@rachis/servers'
import { takeEngines } from './engines.js'

const args = process.argv.slice(2)
const servers = await startServers(takeEngines(args))

const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs')
// A variable whose server did not answer must not reach the tests.
const inherited = Object.entries(process.env).filter(([name]) => !/^RACHIS_\w+_URL$/.test(name))
const child = spawn(process.execPath, [vitest, 'run', '--config', 'tools/vitest.config.ts', ...args], {
  stdio: 'inherit',
  env: { ...Object.fromEntries(inherited), ...servers.env }
})
process.once('exit', () => child.kill())
const [code] = (await once(child, 'exit')) as [number | null]
await servers.stop()

// Vitest's arguments may leave out any engine's tests.
const verb = args.length > 0 ? 'available' : 'tested'
console.log(`${verb}: memory and SQLite, in the process\n${describeServers(servers, verb)}`)
const skippedInCi = process.env.CI === 'true' && servers.skipped.length > 0
if (skippedInCi) console.error('With CI=true, a skipped engine is a failure.')
process.exit(skippedInCi ? 1 : (code ?? 1))
