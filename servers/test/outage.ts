import { setTimeout as sleep } from 'node:timers/promises'
import { expect, vi } from 'vitest'

/**
 * Kills a server while calls are writing to it, restarts it, and checks what the callers saw.
 *
 * @param write Stores a record with this id.
 * @param storedIds Reads every id back.
 */
export async function expectToSurviveOutage(server, write, storedIds) {
  const acknowledged = []
  const failures = []
  let [next, running] = [1, true]
  const worker = async () => {
    for (let calls = 0; running && calls < 50_000; calls++) {
      const id = next++
      await write(id).then(
        () => acknowledged.push(id),
        (error) => failures.push(error) && sleep(20)
      )
    }
  }
  const until = (condition) => vi.waitFor(() => expect(condition()).toBe(true), { timeout: 90_000 })
  const workers = Array.from({ length: 8 }, worker)
  try {
    await until(() => acknowledged.length > 100)
    await server.kill()
    await until(() => failures.length > 20)
    await server.restart()
    const before = acknowledged.length
    await until(() => acknowledged.length > before + 100)
  } finally {
    running = false
    await Promise.all(workers)
  }

  const others = failures.filter(({ name }) => name !== 'Unavailable')
  expect(
    others.map(
      (error) => `${error.name}: ${error[Symbol.for('@feathersjs/knex/error')]?.stack ?? error.stack}`
    )
  ).toEqual([])
  expect(JSON.stringify(failures)).not.toContain('127.0.0.1')
  // A server may answer before it has replayed its whole log.
  const lost = async () => {
    const stored = new Set((await storedIds()).map(Number))
    return acknowledged.filter((id) => !stored.has(id))
  }
  await vi.waitFor(async () => expect(await lost()).toEqual([]), { timeout: 20_000, interval: 500 })
}
