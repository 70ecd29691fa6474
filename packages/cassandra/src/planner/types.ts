import type { Directives } from '../directives.js'
import type { Filter, SortKey } from '../parsed.js'
import type { Column, Layout, Table } from '../table.js'
import type { Term } from './restrictions.js'

export interface PlanInput {
  readonly table: Table
  /** The views that may be used, or a single layout that must be. */
  readonly layouts: readonly Layout[]
  readonly directives: Directives
  /** The query goes on with a read through an index, so it uses that within a partition too. */
  readonly prefersIndex?: boolean
}

export interface Plan {
  readonly layout: Layout
  readonly access: 'partition' | 'index' | 'scan'
  /** The WHERE clause of each statement. There is none when nothing can match. */
  readonly wheres: readonly Term[]
  readonly orderBy: string
  readonly allowFiltering: boolean
  /** The conditions that are left to the process. */
  readonly residual: Filter
  /** No condition is left to the process. */
  readonly isExact: boolean
  /** The server's rows are the reply's, in order, so that it can apply the limit. */
  readonly isReady: boolean
  /** The order to deliver, without keys that are the same in every row. Empty for the table's own order. */
  readonly sort: readonly SortKey[]
  /** How many of those keys the rows arrive sorted by. */
  readonly presorted: number
  /** The columns to read. Absent for all, without functions. */
  readonly columns: readonly Column[] | undefined
  /** The key columns that are held to one value. */
  readonly fixed: ReadonlyMap<string, unknown>
}
