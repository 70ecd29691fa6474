// With `shareReads`, identical reads in one wave of reruns go to the database once. Hooks still run for each client.
import { EngineAdapter, type CallRequest } from '@rachis/adapter-commons/kit'
import { copyOf, fingerprint, type Row, type Untyped } from '@rachis/adapter-commons/live'
import type { Runs } from './runs.js'
import type { Dependency, Topic } from './topic.js'

/** Each of these makes a read the caller's own. */
const OWN_PARAMS = ['knex', 'pipeline', 'mongodb', 'transaction', 'queryOptions']
/** An override of one of these may look at any param, such as the user. */
const SEES_PARAMS = [
  'getOptions',
  'getModel',
  'getQuery',
  'db',
  'createQuery',
  'knexify',
  'filterQuery',
  '_withEngine'
]

function overridesAny(service: object): boolean {
  const definers = (name: string): number => {
    let count = 0
    for (
      let holder = service;
      holder && holder !== EngineAdapter.prototype;
      holder = Object.getPrototypeOf(holder)
    )
      count += Number(Object.hasOwn(holder, name) && !(name === '_withEngine' && holder === service))
    return count
  }
  return SEES_PARAMS.some((name) => definers(name) > (name === 'getOptions' ? 0 : 1))
}

interface Shared {
  readonly reply: Promise<unknown>
  readonly dependencies: Dependency[]
}

export class SharedReads {
  private readonly byTopic = new Map<Topic, Map<string, Shared>>()

  constructor(private readonly runs: Runs) {}

  install(service: Untyped, topic: Topic): void {
    const { _withEngine: original } = service
    if (typeof original !== 'function') return
    const value = (request: CallRequest<Row>): Promise<unknown> => {
      const frame = request.writes ? undefined : this.runs.current
      const read = (): Promise<unknown> => original.call(service, request)
      const { method, id, params } = request
      if (
        !frame?.run.isRerun ||
        request.joins ||
        OWN_PARAMS.some((name) => params[name]) ||
        overridesAny(service)
      )
        return read()

      const known = this.byTopic.get(topic) ?? new Map<string, Shared>()
      const key = fingerprint([method, id, params.query, params.paginate, params.adapter, params.aggregate])
      let shared = known.get(key)
      if (!shared) {
        const dependencies: Dependency[] = []
        shared = { reply: this.runs.collect(frame.run, dependencies, read), dependencies }
        this.byTopic.set(topic, known.set(key, shared))
      }
      const { reply, dependencies } = shared
      // The first reader may have timed out, and then nothing was noted.
      const note = (): unknown =>
        frame.dependencies.push(...(dependencies.length > 0 ? dependencies : [{ topic, read: undefined }]))
      // Each caller's hooks may change what they get.
      return reply.finally(note).then(copyOf)
    }
    Object.defineProperty(service, '_withEngine', { value, writable: true, configurable: true })
  }

  /** Without a topic, a wave is over. */
  forget(topic?: Topic): void {
    if (topic) this.byTopic.delete(topic)
    else this.byTopic.clear()
  }
}
