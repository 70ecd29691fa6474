import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { parse } from 'yaml'
import { ENGINES, type EngineName } from './engines/index.js'
import { eventually, freePort } from './system.js'

export interface ComposeService {
  image: string
  command?: string[]
  environment?: Record<string, string>
  /** Each as `./folder:/place:ro`. */
  volumes?: string[]
  /** One entry, as `127.0.0.1:host:container`. */
  ports: [string]
}

export function composeService(name: EngineName): ComposeService {
  const file = readFileSync(new URL('../../docker-compose.yml', import.meta.url), 'utf8')
  return (parse(file) as { services: Record<EngineName, ComposeService> }).services[name]
}

let available: Promise<boolean> | undefined

export function hasDocker(): Promise<boolean> {
  return (available ??= promisify(execFile)('docker', ['info'], { timeout: 15_000 }).then(
    () => true,
    () => false
  ))
}

/** Starts an engine's image. If this process dies, testcontainers' reaper removes the container. */
export async function startInDocker(name: EngineName): Promise<{ url: string; stop(): Promise<void> }> {
  const { GenericContainer } = await import('testcontainers')
  const { image, command, environment = {}, volumes = [], ports } = composeService(name)
  const [inner, outer] = [Number(ports[0].split(':').at(-1)), await freePort()]

  class LoopbackContainer extends GenericContainer {
    // By itself, testcontainers publishes a port on every interface.
    protected override async beforeContainerCreated(): Promise<void> {
      this.hostConfig.PortBindings = { [`${inner}/tcp`]: [{ HostIp: '127.0.0.1', HostPort: String(outer) }] }
    }
  }
  const folders = volumes
    .map((volume) => volume.split(':'))
    .map(([source, target]) => ({
      source: fileURLToPath(new URL(`../../${source}`, import.meta.url)),
      target: target!
    }))
  const container = new LoopbackContainer(image)
    .withCopyDirectoriesToContainer(folders)
    .withEnvironment(environment)
    .withExposedPorts(inner)
  const started = await (command ? container.withCommand(command) : container)
    .withStartupTimeout(180_000)
    .start()
  const stop = async (): Promise<void> => void (await started.stop())
  const url = ENGINES[name].urlAt(`127.0.0.1:${outer}`)
  try {
    await eventually(() => ENGINES[name].ping(url))
  } catch (error) {
    await stop()
    throw error
  }
  return { url, stop }
}
