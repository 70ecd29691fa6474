import { existsSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

export const IS_ROOT: boolean = process.getuid?.() === 0

/** The path of a program: from `PATH`, else from one of the other folders. */
export function findProgram(name: string, folders: readonly string[] = []): string | undefined {
  const everywhere = [...(process.env.PATH ?? '').split(delimiter), ...folders, '/usr/sbin']
  return everywhere.map((folder) => join(folder, name)).find((path) => existsSync(path))
}

export async function freePort(): Promise<number> {
  const server = createServer()
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(0, '127.0.0.1', resolve))
  const { port } = server.address() as AddressInfo
  await new Promise((resolve) => server.close(resolve))
  return port
}

/**
 * Tries until the attempt succeeds, and otherwise throws its last error.
 *
 * @param giveUp Returns an error once waiting is pointless.
 */
export async function eventually(
  attempt: () => Promise<unknown>,
  giveUp?: () => Error | undefined
): Promise<void> {
  const deadline = Date.now() + 120_000
  for (;;) {
    try {
      return void (await attempt())
    } catch (error) {
      const reason = giveUp?.()
      if (reason || Date.now() > deadline) throw reason ?? error
      await sleep(100)
    }
  }
}
