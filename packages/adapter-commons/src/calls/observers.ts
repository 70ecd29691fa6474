// Every reply of an adapter is made by `findResult` or `recordResult`, and they report here.
import { reasonOf, type AdapterError } from '../errors.js'
import type { Row } from '../objects.js'
import { transactionsOf } from '../transactions/link.js'
import type { FindCall, Method, PatchCall, RecordCall } from './types.js'

interface Origin {
  readonly service: object
  readonly method: Method
  readonly params: object
  /** See `Engine.alsoReads`. */
  alsoReads?: (() => string) | undefined
}

export interface Read extends Origin {
  readonly call: FindCall | RecordCall
  /** The records of the reply. There are none when a `get` found nothing. */
  readonly records: readonly Row[]
}

export interface Write extends Origin {
  readonly call: RecordCall
  /** The records as the write left them, under its `$select`. They are unknown after `bulk`, and after a failure. */
  readonly records: readonly Row[] | undefined
}

export interface Observer {
  /** Runs in the async context of the call, before the caller has the reply. */
  read?(read: Read): void
  /** Runs once the write is committed, and never if it is rolled back. */
  write?(write: Write): void
}

// On the global object, so that an app that loads both the ES module and the CommonJS build has one set.
const OBSERVERS = Symbol.for('rachis/observers')
const observers = ((globalThis as { [OBSERVERS]?: Set<Observer> })[OBSERVERS] ??= new Set())
const ORIGIN = Symbol.for('rachis/origin')

/** Tells an observer of the calls on every service in the process, until the returned function is called. */
export function observe(observer: Observer): () => void {
  observers.add(observer)
  return () => void observers.delete(observer)
}

/** Notes on a call where it comes from, if anyone will ask. An adapter's copies of the call keep the note. */
export function withOrigin<Call extends object>(
  call: Call,
  service: object,
  method: Method,
  params: object
): Call {
  return observers.size === 0 ? call : { ...call, [ORIGIN]: { service, method, params } }
}

export function originOf(call: object): Origin | undefined {
  return (call as { [ORIGIN]?: Origin })[ORIGIN]
}

/** @param records Absent when it is unknown what a write has changed. */
export function report(call: FindCall | RecordCall, records: readonly Row[] | undefined): void {
  const origin = originOf(call)
  if (!origin) return
  const { service, method, params } = origin
  if ('reply' in call || method === 'get' || (call as Partial<PatchCall>).changes?.length === 0) {
    for (const observer of observers) observer.read?.({ ...origin, call, records: records ?? [] })
    return
  }
  if (records?.length === 0) return
  // Hooks may change the records before the commit comes.
  const write: Write = { ...origin, call, records: records?.map((record) => ({ ...record })) }
  const send = (): void => observers.forEach((observer) => observer.write?.(write))
  const transactions = transactionsOf(service)
  if (transactions) transactions.afterCommit(service, params, send)
  else send()
}

/** Reports a failed write that may have changed something all the same. */
export function reportFailure(call: RecordCall, error: unknown): void {
  const reason = reasonOf(error)
  const mayHaveWritten =
    reason === 'timeout' ||
    reason === 'unavailable' ||
    reason === 'internal' ||
    (reason !== undefined && (call.bulk || Boolean((error as AdapterError).data.written?.length)))
  if (mayHaveWritten) report(call, undefined)
}
