// What a store and `rachis/live` say to each other. A client calls a service: `create` subscribes, `remove`
// unsubscribes, and `patch` resolves once the results under the given `keys` are current. Results come as a socket event.
import type { Row } from '../objects.js'
import type { Result } from './pages.js'

export const DEFAULT_PATH = 'rachis-live'
/** It has a list of updates, and a callback that lets the server send the next list. That takes the keys to unsubscribe. */
export const UPDATES = 'rachis-live updates'

export interface Subscribe {
  /** Chosen by the client, and never used twice. */
  readonly key: string
  readonly path: string
  readonly method: 'find' | 'get'
  readonly id?: unknown
  readonly query: Row
  readonly pages: number | 'all'
  readonly dataField: string
}

/** A run of the previous result's records, or a record that the client does not have. */
export type Part = [start: number, length: number] | { readonly row: Row }

export interface Update {
  readonly key: string
  readonly result?: Omit<Result, 'rows'> & { readonly parts: readonly Part[] }
  /** The JSON of a Feathers error. The parts of the next result then refer to nothing. */
  readonly error?: Row
}
