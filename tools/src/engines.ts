import { ENGINES, type EngineName } from '@rachis/servers'

/** Removes `--engines a,b` from the arguments, and returns the servers that it names. */
export function takeEngines(args: string[]): EngineName[] | undefined {
  const at = args.indexOf('--engines')
  if (at < 0) return undefined
  const names = (args.splice(at, 2)[1] ?? '')
    .split(',')
    .filter((name) => !['none', 'memory', 'sqlite'].includes(name))
  const unknown = names.find((name) => !(name in ENGINES))
  if (unknown === undefined) return names as EngineName[]
  console.error(`There is no engine '${unknown}'. Choose from: none, ${Object.keys(ENGINES).join(', ')}`)
  process.exit(1)
}
