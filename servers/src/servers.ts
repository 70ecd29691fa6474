import { hasDocker, startInDocker } from './docker.js'
import { ENGINES, USUAL_ENGINES, type EngineName } from './engines/index.js'
import { canStartLocally, startLocally } from './local.js'

interface Running {
  readonly name: EngineName
  readonly url: string
  readonly source: string
  stop(): Promise<void>
}

interface Skipped {
  readonly name: EngineName
  /** Why, and the command that enables it. */
  readonly advice: string
}

export interface Servers {
  readonly running: readonly Running[]
  readonly skipped: readonly Skipped[]
  /** `RACHIS_<ENGINE>_URL` for each running server. */
  readonly env: Readonly<Record<string, string>>
  stop(): Promise<void>
}

function variableOf(name: EngineName): string {
  return `RACHIS_${name.toUpperCase()}_URL`
}

/** The URL of an engine's server, as `npm test` or `npm run servers` announced it. */
export function serverUrl(name: EngineName): string | undefined {
  return process.env[variableOf(name)] || undefined
}

/** Takes the first source that works: the variable, Docker, a local process. */
async function startOne(name: EngineName): Promise<Running | Skipped> {
  const engine = ENGINES[name]
  const given = serverUrl(name)
  const sources = {
    [variableOf(name)]:
      given && (() => engine.ping(given).then(() => ({ url: given, stop: async () => undefined }))),
    Docker: async () => !engine.localOnly && (await hasDocker()) && startInDocker(name),
    'a local process': canStartLocally(name) && (() => startLocally(name))
  }
  const problems: string[] = []
  for (const [source, start] of Object.entries(sources)) {
    try {
      const server = start && (await start())
      if (server) return { name, url: server.url, source, stop: () => server.stop() }
    } catch (error) {
      const problem = `${source} did not work: ${(error as Error).message || String(error)}`
      console.warn(`${engine.title}: ${problem}`)
      problems.push(problem.split('\n')[0]!)
    }
  }
  const docker = engine.localOnly ? '' : ' or start Docker,'
  const enable = `Enable it with \`${engine.installCommand}\`,${docker} or set ${variableOf(name)}.`
  return { name, advice: [...problems, enable].join(' ') }
}

/** Starts every one of these engines that can be had without installing a system package. */
export async function startServers(names: readonly EngineName[] = USUAL_ENGINES): Promise<Servers> {
  const outcomes = await Promise.all(names.map(startOne))
  const running = outcomes.filter((outcome) => 'url' in outcome)
  return {
    running,
    skipped: outcomes.filter((outcome) => 'advice' in outcome),
    env: Object.fromEntries(running.map(({ name, url }) => [variableOf(name), url])),
    stop: async () => void (await Promise.all(running.map((server) => server.stop())))
  }
}

/** One line for each engine: where it came from, or how to enable it. */
export function describeServers({ running, skipped }: Servers, verb: string): string {
  return [
    ...running.map(({ name, source }) => `${verb}: ${ENGINES[name].title}, from ${source}`),
    ...skipped.map(({ name, advice }) => `skipped: ${ENGINES[name].title}. ${advice}`)
  ].join('\n')
}
