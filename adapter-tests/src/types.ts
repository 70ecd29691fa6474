import type { Capabilities, CommonOptions } from '@rachis/adapter-commons'
import type { Bench } from './bench.js'
import type { TableDescription } from './tables.js'

export type Stage = 1 | 2 | 3 | 4 | 5

export interface ComplianceOptions {
  /** The adapter's name in reports. */
  name: string
  /** Makes a service on an empty table of this description. `options` go to the service as they are. */
  makeService(table: TableDescription, options: CommonOptions): object | Promise<object>
  /** The name of the id field in the tables. The default is `'id'`. */
  id?: string
  /** Runs only these stages. With `cases`, it runs both. */
  stages?: readonly Stage[]
  /** Runs only the cases with these names. */
  cases?: readonly string[]
  /** The seed of the random queries. */
  seed?: number
  /** Fields that the engine adds to every record, such as MongoDB's `_id` beside a custom id. */
  engineFields?: readonly string[]
  /** Pages without `$sort` follow the table's own order and not the id, as on Cassandra. */
  ownOrder?: boolean
}

export type Check = (bench: Bench) => Promise<void>

export interface Case {
  readonly name: string
  readonly run: Check
  /** A service without this capability runs `otherwise`, which asserts that it says so when asked. */
  readonly needs?: { readonly capability: keyof Capabilities; readonly otherwise: Check }
}

/** Cases by name. */
export type Cases = Readonly<Record<string, Check | Omit<Case, 'name'>>>

export function needing(capability: keyof Capabilities, run: Check, otherwise: Check): Omit<Case, 'name'> {
  return { run, needs: { capability, otherwise } }
}
