import type { KnexAdapterOptions } from '@rachis/knex'
import type { InspectedField } from '@rachis/knex/inspect'
import type { Finding } from '../types.js'

export type Engine = 'sqlite' | 'postgres' | 'mysql'

/** What is known of one column. */
export interface Facts extends InspectedField {
  readonly options: KnexAdapterOptions
  readonly engine: Engine
  /** The sampled values other than NULL. See `readSample` for their form. */
  readonly values: readonly unknown[]
  /** Its collation takes `a` and `A` for equal. */
  readonly ignoresCase: boolean
  /** PostgreSQL's session is in another zone than UTC. */
  readonly hasSessionZone: boolean
  /** The app has given it a type in `fields`. */
  readonly isDeclared: boolean
  /** Rachis converts its values by the column's type, and the app has said nothing about that. */
  readonly isUndecided: boolean
}

export type Check = (facts: Facts) => Omit<Finding, 'column'> | undefined

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

export function holdsText({ column }: InspectedField): boolean {
  return column.type === 'string' && !column.list && /char|text|clob|^enum\(|^set\(/.test(column.sqlType)
}
