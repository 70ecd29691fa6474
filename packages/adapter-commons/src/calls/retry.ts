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

type Attempt<T> = (isFirstTry: boolean) => Promise<T | typeof CONTENDED>

async function repeat<T>(attempt: Attempt<T>, remedy = 'The call can be tried again'): Promise<T> {
  const start = Date.now()
  for (let round = 0; ; round++) {
    const result = await attempt(round === 0)
    if (result !== CONTENDED) return result
    if (Date.now() - start > PATIENCE_MS) {
      throw adapterError('retry', `Other calls kept changing the same records. ${remedy}`)
    }
    if (round > 0)
      await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(2 ** round, 100)))
  }
}

/** For each client, the last write that waits on each key. */
const queues = new WeakMap<object, Map<string, Promise<unknown>>>()

function inTurn<T>(client: object, key: string, work: () => Promise<T>): Promise<T> {
  let tails = queues.get(client)
  if (!tails) queues.set(client, (tails = new Map()))
  const result = tails.get(key)?.then(work) ?? work()
  const forget = (): void => void (tails.get(key) === tail && tails.delete(key))
  const tail = result.then(forget, forget)
  tails.set(key, tail)
  return result
}

/**
 * Repeats an optimistic write until it gets through, with random pauses that keep rivals from colliding again.
 * After 20 seconds it throws a Conflict.
 *
 * @param options Writes with the same `turn`, a client and a key, wait for each other instead of colliding.
 *   `remedy` ends the message of the Conflict.
 *
 * @example
 * ```ts
 * declare const client: { read(): Promise<Row>; writeIfVersion(version: unknown): Promise<Row | undefined> }
 *
 * const attempt = async () => (await client.writeIfVersion((await client.read()).version)) ?? CONTENDED
 * await untilUncontended(attempt, { turn: [client, 'users/1'] })
 * ```
 */
export function untilUncontended<T>(
  attempt: (isFirstTry: boolean) => Promise<T | typeof CONTENDED>,
  options: { turn?: readonly [client: object, key: string]; remedy?: string } = {}
): Promise<T> {
  const work = (): Promise<T> => repeat(attempt, options.remedy)
  return options.turn ? inTurn(...options.turn, work) : work()
}
