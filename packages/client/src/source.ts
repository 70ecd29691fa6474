import type { Result, Row } from '@rachis/adapter-commons/live'
import type { Link } from './link.js'
import type { Meaning } from './meaning.js'
import type { Records } from './records.js'
import type { FindParams } from './types.js'

/** The call that a live query stands for. */
export interface Call {
  readonly path: string
  readonly method: 'find' | 'get'
  readonly id?: unknown
  /** The params that go to the service. */
  readonly params: Row & { readonly query?: Row }
  /** The params that are the store's own. */
  readonly options: Pick<FindParams, 'server' | 'realtime' | 'allPages' | 'parallel' | 'follows' | 'matcher'>
}

/** What a source needs, and whom it tells. */
export interface Host {
  readonly call: Call
  readonly link: Link
  readonly records: Records
  readonly meaning: Meaning
  /** The number of pages to show. */
  pages: number
  /** An event has changed the result. */
  changed(): void
  /** The server has answered. */
  answered(): void
}

/** Keeps the result of one call current. */
export interface Source {
  readonly result: Result | undefined
  readonly error: Error | undefined
  /** The record with this key, if the result has it. */
  held(key: string): Row | undefined
  /** Asks the server now, and ignores what is still under way. */
  load(): void
  /** The same after `pages` has grown, where the pages so far may be kept. */
  extend(): void
  /** The result may be out of date. */
  invalidate(): void
  /** Shows a result that was read elsewhere. */
  adopt(result: Result): void
  /** Resolves when the result reflects the store's finished writes. It is absent where it does so already. */
  catchUp(): Promise<unknown> | undefined
  /** Stops all work until the next `load` or `invalidate`. */
  pause(): void
  close(): void
}
