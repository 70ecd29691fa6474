// Each engine is measured in a process of its own, so that none inherits another's heap or compiled code.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { describeServers, startServers, type EngineName } from '@rachis/servers'

const self = fileURLToPath(import.meta.url)

/**
 * Calls a module's export with the URL of a server, which runs only meanwhile.
 *
 * @returns Its result, or `undefined` when the server cannot be started here.
 */
export async function isolated<Result>(
  module: string,
  name: string,
  server: EngineName | undefined,
  ...args: unknown[]
): Promise<Result | undefined> {
  const servers = await startServers(server ? [server] : [])
  if (servers.skipped.length > 0) return void console.error(describeServers(servers, 'running'))
  const job = JSON.stringify([module, name, servers.running[0]?.url ?? '', ...args])
  const child = fork(self, [job], { execArgv: [...process.execArgv, '--expose-gc'] })
  let result: Result | undefined
  child.on('message', (message) => (result = message as Result))
  const [code] = (await once(child, 'close')) as [number | null]
  await servers.stop()
  if (code !== 0) throw new Error(`The benchmark failed: ${name} ${args.join(' ')}`)
  return result
}

async function runJob(job: string): Promise<void> {
  // Ctrl-C alone would end the process without its `exit` listeners, which remove temporary files.
  process.once('SIGINT', () => process.exit(130))
  const [module, name, ...args] = JSON.parse(job) as [string, string, ...unknown[]]
  const exported = (await import(module)) as Record<string, (...args: unknown[]) => Promise<object>>
  process.send!(await exported[name]!(...args), () => process.exit(0))
}

// Not awaited, as the job's module imports this one.
if (process.argv[1] === self) void runJob(process.argv[2]!)
