import type { Aggregate } from '../aggregates/types.js'
import type { Row } from '../objects.js'
import type { Position } from '../query/cursor.js'
import type { ParsedQuery } from '../query/tree.js'
import type { Field } from '../schema.js'
import type { Change } from './data.js'

/** A call to `find`. */
export interface FindCall<F extends Field = Field> {
  readonly query: ParsedQuery<F>
  readonly reply: 'array' | 'page' | 'cursor'
  /** The reply has a `total`. */
  readonly total: boolean
  /** Where a cursor page starts. Absent on the first one. */
  readonly after?: { readonly cursor: string; readonly position: Position; readonly nullsHighest: boolean }
  /** What `params.aggregate` asks for. The core adds it to the page. */
  readonly aggregates?: readonly Aggregate<F>[]
}

/** A call to `get` or a write. */
export interface RecordCall<F extends Field = Field> {
  readonly query: ParsedQuery<F>
  /** The reply is an array. */
  readonly multi: boolean
  /** The reply is `[]`, so nothing needs to be read back. */
  readonly bulk: boolean
  /** The id as the caller gave it. */
  readonly id?: unknown
  /** The id's converted parts, for engines that look records up by key. They are in `query.where` too. */
  readonly key?: readonly unknown[]
  /** The id is the only condition. */
  readonly byKeyAlone?: boolean
}

/** A call to `create`. */
export interface CreateCall<F extends Field = Field> extends RecordCall<F> {
  readonly records: readonly Row[]
  /** The fields by which to merge. Only then does `query` hold conditions, which an existing record must meet. */
  readonly upsert?: readonly F[]
  /** An existing record is replaced, and keeps only its id. It needs the capability `replacingUpsert`. */
  readonly replace?: boolean
}

/** A call to `update`. */
export interface UpdateCall<F extends Field = Field> extends RecordCall<F> {
  /** The new content, without the id. */
  readonly record: Row
}

/** A call to `patch`. */
export interface PatchCall<F extends Field = Field> extends RecordCall<F> {
  readonly changes: readonly Change<F>[]
  /** The data holds the id, so it may be a record that the caller has fetched. */
  readonly isWhole?: boolean
}

export type Method = 'find' | 'get' | 'create' | 'update' | 'patch' | 'remove'
