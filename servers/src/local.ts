import { ENGINES, type EngineName } from './engines/index.js'
import { Sandbox } from './sandbox.js'
import { eventually } from './system.js'

/** A server process on loopback, with throw-away data. */
export interface LocalServer {
  readonly url: string
  /** Ends the process without warning, and keeps its data. */
  kill(): Promise<void>
  /** Starts it again, on the same port and data. */
  restart(): Promise<void>
  stop(): Promise<void>
}

export function canStartLocally(name: EngineName): boolean {
  return ENGINES[name].isInstalled()
}

export async function startLocally(name: EngineName, variant?: string): Promise<LocalServer> {
  const engine = ENGINES[name]
  const sandbox = new Sandbox(name)
  try {
    const installation = await engine.install(sandbox, variant)
    const restart = async (): Promise<void> => {
      await installation.launch()
      await eventually(
        () => engine.ping(installation.url),
        () => sandbox.crash()
      )
    }
    await restart()
    return { url: installation.url, kill: () => sandbox.kill(), restart, stop: () => sandbox.destroy() }
  } catch (error) {
    await sandbox.destroy()
    throw error
  }
}
