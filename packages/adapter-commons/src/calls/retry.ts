import { adapterError } from '../errors.js'

/**
 * What an attempt of {@link untilUncontended} returns when another writer came between its read and its write, so
 * that nothing was written.
 *
 * @example
 * ```ts
 * const outcome = (wasApplied: boolean, row: Row) => (wasApplied ? row : CONTENDED)
 * ```
 */
export const CONTENDED: unique symbol = Symbol('contended')

const PATIENCE_MS = 20_000

/**
 * Repeats an optimistic write until it gets through, with random pauses that keep rivals from colliding again.
 * After 20 seconds it throws a Conflict.
 *
 * @param remedy Ends the message of that Conflict.
 *
 * @example
 * ```ts
 * declare function read(): Promise<Row>
 * declare function writeIfVersion(version: unknown): Promise<Row | undefined>
 *
 * await untilUncontended(async () => (await writeIfVersion((await read()).version)) ?? CONTENDED)
 * ```
 */
export async function untilUncontended<T>(
  attempt: () => Promise<T | typeof CONTENDED>,
  remedy = 'The call can be tried again'
): Promise<T> {
  const start = Date.now()
  for (let round = 0; ; round++) {
    const result = await attempt()
    if (result !== CONTENDED) return result
    if (Date.now() - start > PATIENCE_MS) {
      throw adapterError('retry', `Other calls kept changing the same records. ${remedy}`)
    }
    if (round > 0)
      await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(2 ** round, 100)))
  }
}
