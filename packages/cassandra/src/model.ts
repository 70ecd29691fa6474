// What a model asks of writes: defaults, managed columns, rules and lifecycle hooks.
import { randomUUID } from 'node:crypto'
import { adapterError, type Row } from '@rachis/adapter-commons'
import { convert, invalid, isRow, own } from '@rachis/adapter-commons/kit'
import type { Column, Table } from './table.js'
import type { Rule } from './types.js'
import { newTimeUuid } from './uuids.js'

/** A default that the server computes. It comes from the model, never from a caller. */
export class DbFunction {
  constructor(readonly cql: string) {}
}

/** The managed columns that every write sets. */
export function touched({ model: { options = {} } }: Table): Row {
  return {
    ...(options.timestamps && { [options.timestamps.updatedAt]: new Date() }),
    ...(options.versions && { [options.versions.key]: newTimeUuid() })
  }
}

function defaultOf(column: Column, record: Row): unknown {
  const { default: declared } = column.definition!
  const value: unknown = typeof declared === 'function' ? declared.call(record) : declared
  const call = isRow(value) ? (value.$db_function as string | undefined) : undefined
  // A key must be known here, to find its row again.
  if (column.required && (call || value === undefined)) {
    const generate = { uuid: randomUUID, timeuuid: newTimeUuid, timestamp: call && (() => new Date()) }[
      column.cqlType.name
    ]
    return generate ? generate() : undefined
  }
  return call ? new DbFunction(call) : value === undefined ? undefined : convert(column, value)
}

/** A record as it is to be inserted: with its key, its defaults and its managed columns. */
export function forInsert(table: Table, given: Row): Row {
  const { timestamps } = table.model.options ?? {}
  const record = { ...given, ...touched(table) }
  if (timestamps) record[timestamps.createdAt] = record[timestamps.updatedAt]
  for (const column of table.columns.values()) {
    const value = own(record, column.key)
    if (value === undefined || (value === null && column.required))
      record[column.key] = defaultOf(column, record) ?? null
    checkRules(column, record[column.key])
  }
  return record
}

export function checkRules({ name, required, definition, cqlType }: Column, value: unknown): void {
  const { rule } = definition!
  if (value == null && (required || (typeof rule === 'object' && rule.required))) {
    throw adapterError('required', `\`${name}\` field is required`, { fields: [name] })
  }
  if (!rule || value == null || value instanceof DbFunction) return
  const rules: readonly Rule[] =
    typeof rule === 'function' ? [{ validator: rule }] : (rule.validators ?? [rule])
  const broken = rules.find(({ validator }) => validator && !validator(value))
  if (!broken) return
  const { message = `The model does not allow this value for '${name}'` } = broken
  throw invalid(typeof message === 'function' ? message(value, name, cqlType.name) : message, name)
}

export type HookName = `${'before' | 'after'}_${'save' | 'update' | 'delete'}`

export function hasHook({ model }: Table, name: HookName): boolean {
  return typeof (model as unknown as Row)[name] === 'function'
}

export function runHook({ model }: Table, name: HookName, ...args: unknown[]): void {
  const hook = (model as unknown as Record<HookName, ((...args: unknown[]) => unknown) | undefined>)[name]
  if (hook?.(...args) === false) throw invalid(`Error in ${name} lifecycle function`)
}

/** What hooks get as options: the query's `$` keys, as `if_not_exists` for `$ifNotExists`. */
export function hookOptions(query: Row): Row {
  const toSnake = (key: string): string =>
    key.slice(1).replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
  return Object.fromEntries(
    Object.entries(query).flatMap(([key, value]) => (key[0] === '$' ? [[toSnake(key), value]] : []))
  )
}
