import type { CommonOptions } from '@rachis/adapter-commons'
import type { Untyped } from '@rachis/adapter-commons/kit'

export interface MemoryServiceStore<T> {
  [key: string]: T
}

export interface MemoryServiceOptions<T = Untyped> extends CommonOptions {
  /** Another name for `id`. */
  idField?: string
  /** The records to start with, by id. They are copied. */
  store?: MemoryServiceStore<T>
  /** The first generated id. The default is 0. */
  startId?: number
  /** Fields to index, for equality, ranges and sorting. */
  indexes?: string[]
  /** Fields whose value no two records may share. Records without a value do not collide. */
  unique?: string[]
  /** Replaces the built-in matcher. It gets the query's conditions as the caller wrote them. */
  matcher?: (query: Untyped) => (record: Untyped) => unknown
  /** Replaces the built-in order. It gets the query's `$sort`; ties still fall to the id. */
  sorter?: (sort: Untyped) => (a: Untyped, b: Untyped) => number
}
