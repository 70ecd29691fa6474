// Records what concurrent callers see while a cluster fails, and checks that it could have happened on one sound node.
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, vi } from 'vitest'

export interface Call {
  /** A `claim` sets `owner`, and at most one claim of a record may apply. An `inc` adds 1 to `age`. */
  readonly kind: 'create' | 'claim' | 'inc' | 'remove' | 'read'
  readonly id: string
  /** What a create writes to `name`, or a claim to `owner`. No two calls on a record share it. */
  readonly token?: string
  /** Ticks of a counter, which order calls where a clock might tie. */
  readonly start: number
  readonly end: number
  readonly reply?: Stored
  readonly error?: Error & { type?: string; data?: { reason?: string; written?: string[] } }
}

export interface Stored {
  readonly id: string
  readonly name?: string
  readonly owner?: string
  readonly age?: number
}

const NOBODY = 'nobody'
const PATIENCE = { timeout: 90_000, interval: 100 }

/** Each class and reason in the manual's table of errors, such as `Conflict unique`, but the one for anything else. */
function namedErrors(): Set<string> {
  const manual = readFileSync(new URL('../../docs/querying.md', import.meta.url), 'utf8')
  const rows = manual
    .split('\n## Errors\n')[1]
    .split('\n## ')[0]
    .matchAll(/^\|.*\| (\w+) +\|(.*)\|$/gm)
  const names = [...rows].flatMap(([, name, reasons]) =>
    (reasons.match(/\w+/g) ?? ['']).map((reason) => `${name} ${reason}`.trim())
  )
  return new Set(names.filter((name) => !/ (reason|internal)$/.test(name)))
}

const nameOf = (error: Call['error']): string => `${error.name} ${error.data?.reason ?? ''}`.trim()

/** The error with the driver's own, which Rachis keeps under a symbol. */
function explain(error: Call['error']): string {
  const cause = Object.getOwnPropertySymbols(error)
    .map((key) => error[key])
    .find((value) => value instanceof Error)
  return `${nameOf(error)} (${cause ? `${cause.name} ${cause.code ?? cause.status}: ${cause.message}` : error.message})`
}

const isApplied = ({ id, error }: Call): boolean => !error || (error.data?.written?.includes(id) ?? false)
// An error outside the contract promises nothing, and is reported by itself.
const isUnknown = (call: Call): boolean =>
  !isApplied(call) && !['Conflict', 'NotFound', 'BadRequest'].includes(call.error.name)
const mayHaveApplied = (call: Call): boolean => isApplied(call) || isUnknown(call)

/** Checks calls of which one alone may apply, given the token that is stored in the end. */
function* checkRivals(rivals: Call[], stored: string | undefined, removed: boolean): Generator<string> {
  if (rivals.length === 0) return
  const [{ kind }] = rivals
  const winners = rivals.filter(isApplied)
  if (winners.length > 1) yield `${winners.length} racing ${kind}s were acknowledged`
  if (!rivals.some(mayHaveApplied)) yield `no ${kind} won: ${rivals.map(({ error }) => explain(error))}`
  if (winners.length === 1 && stored !== winners[0].token && !removed) yield `an acknowledged ${kind} is lost`
  const author = rivals.find(({ token }) => token === stored)
  if (author && !mayHaveApplied(author)) yield `a ${kind} applied, but failed with ${explain(author.error)}`
}

function* checkCounter(incs: Call[], stored: number): Generator<string> {
  const [least, most] = [incs.filter(isApplied).length, incs.filter(mayHaveApplied).length]
  if (stored < least) yield `increments are lost: ${least} were acknowledged, and ${stored} are stored`
  if (stored > most)
    yield `increments applied twice or though refused: ${stored} are stored of at most ${most}`
  // Unknown outcomes widen those bounds, and could hide a loss that this shows.
  const counts = incs.filter(({ reply }) => reply).map(({ reply }) => reply.age)
  if (new Set(counts).size < counts.length) yield 'two increments returned the same count'
}

/** Checks what a call saw against the writes that were acknowledged before it began. */
function* checkFreshness(call: Call, writes: Call[]): Generator<string> {
  const before = (kind: Call['kind']): Call[] =>
    writes.filter((write) => write.kind === kind && write.end < call.start && isApplied(write))
  const begun = (kind: Call['kind']): Call[] =>
    writes.filter((write) => write.kind === kind && write.start < call.end && mayHaveApplied(write))
  const { kind, reply, error } = call
  if (error?.name === 'NotFound' && kind !== 'claim' && before('create').length > begun('remove').length)
    yield `a stale ${kind}: NotFound after an acknowledged create`
  if (kind !== 'read' || !reply) return
  const [claim] = before('claim')
  const [least, most] = [before('inc').length, begun('inc').length]
  if (before('remove').length > 0) yield 'a stale read: found after an acknowledged remove'
  if (claim && reply.owner !== claim.token) yield 'a stale read: it lacks an acknowledged claim'
  if (reply.age < least) yield `a stale read: ${reply.age} after ${least} acknowledged increments`
  if (reply.age > most) yield `a read of ${reply.age} after at most ${most} increments`
}

function* checkRecord(calls: Call[], copies: Stored[]): Generator<string> {
  const of = (kind: Call['kind']): Call[] => calls.filter((call) => call.kind === kind)
  const [stored] = copies
  const removed = !stored && of('remove').some(mayHaveApplied)
  if (copies.length > 1) yield `it is stored ${copies.length} times`
  if (stored && of('remove').some(isApplied)) yield 'an acknowledged remove is lost'
  if (!stored && !removed && of('remove').length > 0)
    yield `it is gone, but its remove failed with ${explain(of('remove')[0].error)}`
  yield* checkRivals(of('create'), stored?.name, removed)
  yield* checkRivals(of('claim'), stored?.owner, removed)
  if (!removed) yield* checkCounter(of('inc'), stored?.age ?? 0)
  const writes = calls.filter(({ kind }) => kind !== 'read')
  for (const call of calls) yield* checkFreshness(call, writes)
}

/** Returns a sentence for each thing that is wrong with a history, given the records that are stored after it. */
export function checkHistory(calls: readonly Call[], stored: readonly Stored[]): string[] {
  const named = namedErrors()
  const problems = calls
    .filter(({ error }) => error && !(error.type === 'FeathersError' && named.has(nameOf(error))))
    .map(({ kind, error }) => `a ${kind} failed outside the contract: ${explain(error)}`)
  const records = new Map<string, { calls: Call[]; copies: Stored[] }>()
  const recordOf = (id: string) => records.get(id) ?? records.set(id, { calls: [], copies: [] }).get(id)
  for (const call of calls) recordOf(call.id).calls.push(call)
  for (const copy of stored) recordOf(copy.id).copies.push(copy)
  for (const [id, record] of records)
    for (const problem of checkRecord(record.calls, record.copies)) problems.push(`${id}: ${problem}`)
  return [...new Set(problems)]
}

const COUNTERS = ['counter-a', 'counter-b', 'counter-c', 'counter-d']

/** Callers that take turns on some services, and the record of their calls. */
class Traffic {
  readonly calls: Call[] = []
  private ticks = 0
  private turns = 0
  private lastId = COUNTERS[0]

  constructor(private readonly services: readonly object[]) {}

  /** Each resolves to whether its round succeeded. */
  readonly workers: Record<string, (round: number) => Promise<boolean>> = {
    creates: (round) => this.create([`many-${round}-a`, `many-${round}-b`]),
    lives: async (round) => {
      const id = (this.lastId = `life-${round}`)
      if (!(await this.create([id])) || !(await this.claim(id, 'only', {}))) return false
      await this.read(id)
      if (round % 2 === 0) return true
      const removed = await this.call('remove', [id], undefined, (service) => service.remove(id))
      await this.read(id)
      return removed
    },
    races: async (round) => {
      const id = `race-${round}`
      const race = async (rival) => (await Promise.all(['x', 'y', 'z'].map(rival))).includes(true)
      if (!(await race((token) => this.create([id], token)))) return false
      return race((token) => this.claim(id, token, { owner: NOBODY }))
    },
    increments: (round) => this.increment(round),
    'rival increments': (round) => this.increment(round),
    reads: (round) => this.read(round % 5 === 0 ? this.lastId : COUNTERS[round % COUNTERS.length])
  }

  create(ids: string[], token = 'only'): Promise<boolean> {
    const data = ids.map((id) => ({ id, name: token, owner: NOBODY, age: 0 }))
    return this.call('create', ids, token, (service) => service.create(data.length > 1 ? data : data[0]))
  }

  private claim(id: string, token: string, query: object): Promise<boolean> {
    return this.call('claim', [id], token, (service) => service.patch(id, { owner: token }, { query }))
  }

  private increment(round: number): Promise<boolean> {
    const id = COUNTERS[round % COUNTERS.length]
    return this.call('inc', [id], undefined, (service) => service.patch(id, { $inc: { age: 1 } }))
  }

  private read(id: string): Promise<boolean> {
    return this.call('read', [id], undefined, (service) => service.get(id))
  }

  private async call(kind: Call['kind'], ids: string[], token: string | undefined, send): Promise<boolean> {
    const start = this.ticks++
    const outcome = await send(this.services[this.turns++ % this.services.length]).then(
      (reply: Stored) => ({ reply }),
      (error: Error) => ({ error })
    )
    const end = this.ticks++
    for (const id of ids) this.calls.push({ kind, id, token, start, end, ...outcome })
    return !outcome.error
  }
}

/** What a service needs for `expectSoundHistory`, besides the fields of `Stored`. */
export const HISTORY_OPTIONS = { id: 'id', multi: ['create'], dataOperators: ['$inc'] }

/**
 * Keeps writers and readers busy while `disturb` runs, and checks their history.
 *
 * @param services On one empty table. Each has a client of its own, as the instances of an app do.
 * @param disturb Leaves the cluster whole. Its argument waits until every worker has had some more successes.
 * @param settle Makes all writes visible to `find`.
 */
export async function expectSoundHistory(
  services: readonly object[],
  disturb: (progress: () => Promise<void>) => Promise<void>,
  settle?: () => Promise<unknown>
): Promise<void> {
  const traffic = new Traffic(services)
  expect(await traffic.create(COUNTERS)).toBe(true)
  const successes = Object.fromEntries(Object.keys(traffic.workers).map((name) => [name, 0]))
  let running = true
  const workers = Object.entries(traffic.workers).map(async ([name, work]) => {
    for (let round = 0; running && round < 10_000; round++) {
      const succeeded = await work(round)
      if (succeeded) successes[name]++
      // Leaves the processor to a node that is starting.
      await sleep(succeeded ? 30 : 100)
    }
  })
  const progress = (): Promise<void> => {
    const before = { ...successes }
    const stalled = (): string[] => Object.keys(before).filter((name) => successes[name] < before[name] + 10)
    return vi.waitFor(() => expect(stalled(), 'workers without progress').toEqual([]), PATIENCE)
  }
  try {
    await progress()
    await disturb(progress)
    await progress()
  } finally {
    running = false
    await Promise.all(workers)
    const tally: Record<string, number> = {}
    for (const { error } of traffic.calls) {
      const outcome = error ? nameOf(error) : 'acknowledged'
      tally[outcome] = (tally[outcome] ?? 0) + 1
    }
    console.info('Outcomes:', JSON.stringify(tally))
  }

  await settle?.()
  for (const service of services) {
    const stored = await vi.waitFor(() => service.find({ paginate: false }), PATIENCE)
    expect(checkHistory(traffic.calls, stored)).toEqual([])
  }
}
