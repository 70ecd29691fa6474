import type { Field, FieldType } from '@rachis/adapter-commons'
import type { Dialect } from '../dialects/dialect.js'

/** In the database's own spelling. */
export interface TableName {
  readonly name: string
  readonly schema: string | undefined
}

export interface Column {
  readonly name: string
  /** The engine's name for the type, in lower case. */
  readonly sqlType: string
  readonly type: FieldType | undefined
  readonly list?: boolean
  readonly nullable: boolean
  /** The engine computes it from other columns. */
  readonly generated?: boolean
  /** The engine counts it up. With `always` it accepts no other value. */
  readonly counter?: 'default' | 'always'
  readonly defaultSql?: string
  readonly range?: readonly [bigint, bigint]
  /** Digits after the point, of a decimal or of an instant's seconds. */
  readonly scale?: number
  /** An instant stored as wall-clock time. */
  readonly zoneless?: boolean
  /** The engine stores the current time in place of NULL, instead of refusing it. */
  readonly fillsNull?: boolean
  /** Some index starts with it. Only SQLite says. */
  readonly indexed?: boolean
  /** The type as the driver reports it with a result, by which a migration is noticed. */
  readonly wireType?: number
}

export interface UniqueKey {
  readonly name: string
  readonly columns: readonly string[]
  readonly primary: boolean
}

export type WriteKind = 'insert' | 'update' | 'delete'

/** What the database says about a table. */
export interface Description {
  readonly columns: readonly Column[]
  readonly keys: readonly UniqueKey[]
  /** The statements that take RETURNING. */
  readonly returning: readonly WriteKind[]
  /** Inserts are followed by changes that RETURNING does not show. */
  readonly changesAfterInsert?: boolean
  /** The step of an auto-increment. */
  readonly counterStep?: number
  /** What `Dialect.sameColumns` compares. */
  readonly columnCount?: number
  /** The dialect, where the server's flavour refines it. */
  readonly dialect?: Dialect
}

export interface SqlField extends Field {
  /** The column, qualified and quoted. */
  readonly ref: string
  /** Absent for a name in a custom builder that no known table explains. */
  readonly column: Column | undefined
  /** The column holds JSON, so `path` and the operand's kind decide what is compared. */
  readonly json: boolean
  /** Turns a converted value into what the driver binds. */
  readonly encode: (value: unknown) => unknown
  /** Turns what the driver read from the column into what records hold. Absent when they are the same. */
  readonly decode: ((value: unknown) => unknown) | undefined
  readonly exact?: SqlField
}

/** The options that change how values travel. */
export interface Reading {
  readonly native: boolean
  readonly timezone: string
}
