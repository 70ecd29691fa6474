// `npm test [-- --engines a,b] [vitest's arguments]`: starts the servers, runs the tests, stops the servers.
import { describeServers, startServers } from '@rachis/servers'
import { takeEngines } from './engines.js'
import { runVitest } from './vitest.js'

const args = process.argv.slice(2)
const servers = await startServers(takeEngines(args))
const passed = await runVitest(args, servers.env)
await servers.stop()

// Vitest's arguments may leave out any engine's tests.
const verb = args.length > 0 ? 'available' : 'tested'
console.log(`${verb}: memory and SQLite, in the process\n${describeServers(servers, verb)}`)
const skippedInCi = process.env.CI === 'true' && servers.skipped.length > 0
if (skippedInCi) console.error('With CI=true, a skipped engine is a failure.')
process.exit(passed && !skippedInCi ? 0 : 1)
