import { ENGINES, type EngineName } from './engines/index.js'
import { Sandbox } from './sandbox.js'
import { eventually } from './system.js'

export interface LocalNode {
  /** As `host:port`. */
  readonly address: string
  /** Reaches this node and no other. */
  readonly url: string
  /** Ends the process without warning, and keeps its data. */
  kill(): Promise<void>
  /** Starts it again, and waits until it has joined the others, which must be running. */
  restart(): Promise<void>
}

/** A server process on loopback, with throw-away data. */
export interface LocalServer {
  readonly url: string
  /** Ends the process without warning, and keeps its data. */
  kill(): Promise<void>
  /** Starts it again, on the same port and data. */
  restart(): Promise<void>
  stop(): Promise<void>
  /** The nodes of a cluster. A single server has none. */
  readonly nodes: readonly LocalNode[]
}

export function canStartLocally(name: EngineName): boolean {
  return ENGINES[name].isInstalled()
}

export async function startLocally(name: EngineName, variant?: string): Promise<LocalServer> {
  const engine = ENGINES[name]
  const sandbox = new Sandbox(name)
  try {
    const { url, launch, members = [] } = await engine.install(sandbox, variant)
    const until = (ping: () => Promise<unknown>): Promise<void> => eventually(ping, () => sandbox.crash())
    const restart = async (): Promise<void> => {
      await launch?.()
      for (const member of members) member.launch()
      for (const member of members) await until(member.ping)
      await until(() => engine.ping(url))
    }
    const nodes = members.map((member): LocalNode => ({
      address: member.address,
      url: member.url,
      kill: () => member.sandbox.kill(),
      async restart() {
        member.launch()
        await until(member.ping)
      }
    }))
    await restart()
    return { url, nodes, kill: () => sandbox.kill(), restart, stop: () => sandbox.destroy() }
  } catch (error) {
    await sandbox.destroy()
    throw error
  }
}
