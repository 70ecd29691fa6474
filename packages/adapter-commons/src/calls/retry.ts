import { adapterError } from '../errors.js'

/** What an attempt returns when another writer came between its read and its write, so nothing was written. */
export const CONTENDED: unique symbol = Symbol('contended')

const PATIENCE_MS = 20_000

/**
 * Repeats an optimistic write until it gets through. Random pauses keep rivals from colliding again.
 *
 * @param remedy Ends the message of the Conflict, if it never does.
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
