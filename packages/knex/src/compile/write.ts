import { ALWAYS, failure, unsupported } from '@rachis/adapter-commons/kit'
import { fieldShape } from '../table/names.js'
import type { ParsedQuery, Selection } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField, UniqueKey } from '../table/types.js'
import { compareColumn, isLooseBoolean, variantOf } from './columns.js'
import { compileCondition } from './conditions.js'
import { changedJson, JsonValue, type PathChange } from './json.js'
import { lockClause, orderAndPage, selectedColumns, whereClause } from './select.js'
import { bind, constant, join, sql, type Getter, type Part, type Sql } from './sql.js'

export interface FieldChange {
  /** `keep` sets a column to itself. Unlike leaving it out, that stops an engine from stamping it with the time. */
  readonly op: PathChange['op'] | 'keep' | 'default'
  readonly field: SqlField
  readonly value: unknown
  /** The fingerprints of stored values that show as this one. */
  readonly keptForms?: readonly unknown[]
  /** For JSON: the statement leaves the stored value where it shows as this one. */
  readonly keepsEqual?: boolean
}

/** The value at `args.data[index]`, or the SQL of a `knex.raw()` or a subquery that the app put there. */
function written(table: Table, field: SqlField, index: number, sample: unknown): Sql {
  if (table.isExpression(sample)) {
    const { sql: text, bindings, method } = sample.toSQL()
    return {
      text: method === 'raw' ? text : `(${text})`,
      bindings: bindings.map((value) => ({ get: () => value }))
    }
  }
  const get: Getter = ({ data }) => {
    if (data![index] !== null) return field.store(data![index])
    if (field.column!.fillsNull) throw failure('required', [field.name])
    return null
  }
  return bind(get, field.name)
}

/** What decides the SQL of these changes, or `undefined` when their values do. */
export function changesShape(table: Table, changes: readonly FieldChange[]): string | undefined {
  let shape = ''
  for (const { op, field, value, keptForms, keepsEqual } of changes) {
    if (keptForms || keepsEqual || table.isExpression(value)) return undefined
    shape += `${op}${fieldShape(field)}`
  }
  const variant = comparedShape(table, changes)
  return variant === undefined ? undefined : `${shape} ${variant}`
}

type Assigned = Pick<FieldChange, 'field' | 'value'>

function isCompared(table: Table, { field, value }: Assigned): boolean {
  if (field.keeping.by !== 'comparing' || field.path.length > 0 || field.column!.unreadable) return false
  return (
    value != null && !table.isExpression(value) && (field.type !== 'boolean' || isLooseBoolean(table, field))
  )
}

/** What decides the SQL that leaves these columns alone where they show the values already. */
export function comparedShape(table: Table, assigned: readonly Assigned[]): string | undefined {
  let shape = ''
  for (const one of assigned) {
    if (one.field.keeping.by !== 'comparing') continue
    const variant = !isCompared(table, one) ? '-' : one.field.json ? 'json' : variantOf(table, [one.value])
    if (variant === undefined) return undefined
    shape += `${variant},`
  }
  return shape
}

/** The new value of a column, which is the stored one if that shows as the given one. */
function unlessShown(table: Table, { field, value }: Assigned, index: number, next: Part): Part {
  if (!isCompared(table, { field, value })) return next
  const operand: Getter = ({ data }) => data![index]
  const data = Object.assign([], { [index]: value })
  const subject = { sql: field.ref, field, type: field.type, encode: field.encode }
  const shows = field.json
    ? new JsonValue(table.dialect, field).equals(operand)
    : compareColumn(table, subject, 'eq', operand, { values: [], data })
  return sql`case when ${shows} then ${field.ref} else ${next} end`
}

function showsJsonAlready({ dialect, settings }: Table, field: SqlField, value: unknown): Sql {
  // Under `semantics: 'native'` text is stored as it is given.
  if (settings.native && typeof value === 'string') return sql`1 = 0`
  if (dialect.looselyTyped && value instanceof Uint8Array)
    return sql`${field.ref} = ${constant(Buffer.from(value))}`
  return sql`${field.ref} is not null and ${JsonValue.showing(dialect, field, value)}`
}

function unlessStoredAs({ dialect }: Table, { ref }: SqlField, forms: readonly unknown[], next: Part): Sql {
  return sql`case when ${dialect.fingerprint!(ref)} in (${join(forms.map(constant), ', ')}) then ${ref} else ${next} end`
}

function assignments(table: Table, changes: readonly FieldChange[]): Sql {
  const sets: Sql[] = []
  const inJson = new Map<string, PathChange[]>()
  for (const [index, { op, field, value: sample, keptForms, keepsEqual }] of changes.entries()) {
    const value: Getter = ({ data }) => data![index]
    if (op === 'keep') sets.push(sql`${table.quote(field.key)} = ${field.ref}`)
    else if (op === 'default')
      sets.push(sql`${table.quote(field.key)} = ${table.dialect.defaultValue(field.column!)}`)
    else if (field.json && (field.path.length > 0 || op === 'inc')) {
      if (table.isExpression(sample)) throw unsupported('raw SQL inside a JSON value', field.name)
      inJson.set(field.key, [
        ...(inJson.get(field.key) ?? []),
        { op, field, value, equal: keepsEqual ? sample : undefined }
      ])
    } else if (keepsEqual) {
      const next = written(table, field, index, sample)
      sets.push(
        sql`${table.quote(field.key)} = case when ${showsJsonAlready(table, field, sample)} then ${field.ref} else ${next} end`
      )
    } else {
      const next =
        op === 'inc'
          ? table.dialect.increment(field, value)
          : unlessShown(table, { field, value: sample }, index, written(table, field, index, sample))
      sets.push(
        sql`${table.quote(field.key)} = ${keptForms ? unlessStoredAs(table, field, keptForms, next) : next}`
      )
    }
  }
  for (const [key, group] of inJson)
    sets.push(sql`${table.quote(key)} = ${changedJson(table.dialect, group)}`)
  return join(sets, ', ')
}

export interface WriteOptions {
  readonly returning: boolean
  /** The statement must match nothing if the table has gained a column. */
  readonly guarded?: boolean
  /** Conditions under which it must match nothing. */
  readonly doubts?: readonly string[] | undefined
  /** The fields by which a sorted or limited write picks its rows. */
  readonly keyFields: readonly SqlField[]
}

export function isPaged({ limit, skip }: ParsedQuery): boolean {
  return limit !== undefined || skip > 0
}

/** An UPDATE, or without changes a DELETE. The conditions are always part of the statement itself. */
export function compileWrite(
  table: Table,
  query: ParsedQuery,
  changes: readonly FieldChange[] | undefined,
  { returning, guarded, doubts = [], keyFields }: WriteOptions
): Sql {
  const conditions: Part[] =
    query.where === ALWAYS ? [] : [compileCondition({ table, args: query }, query.where)]
  let picked: Part = ''
  if (isPaged(query)) {
    // Materialised, because a planner may run a plain subquery more than once and so pass its limit.
    const keys = keyFields.map(({ ref }) => ref).join(', ')
    const select = sql`select ${keys} from ${table.from}${whereClause(table, query)}${orderAndPage(table, query)}`
    picked = sql`with rachis_picked as materialized (${select}${lockClause(table)}) `
    conditions.push(`(${keys}) in (select * from rachis_picked)`)
  }
  if (guarded) conditions.push(table.dialect.sameColumns!(table.qualifiedName, table.description))
  for (const doubt of doubts) conditions.push(table.dialect.negate(sql`${doubt}`))
  const action = changes
    ? sql`update ${table.from} set ${assignments(table, changes)}`
    : `delete from ${table.from}`
  const where = conditions.length > 0 ? sql` where ${join(conditions, ' and ')}` : ''
  return sql`${picked}${action}${where}${returning ? returningClause(table, query.select) : ''}`
}

export function returningClause(table: Table, select: Selection | undefined): string {
  return ` returning ${selectedColumns(table, select, false)}`
}

/** Rows to insert, as their values in one list. `undefined` stands for the column's default. */
export interface Batch {
  readonly fields: readonly SqlField[]
  readonly data: readonly unknown[]
  readonly size: number
}

/** True when each column of a batch without defaults or expressions goes as one array. */
function goesByColumns({ dialect }: Table, { fields, size }: Batch): boolean {
  return size > 1 && fields.every(({ column }) => dialect.arrayType?.(column!) !== undefined)
}

/** What decides the SQL of an insert, or `undefined` when its values do. */
export function batchShape(table: Table, batch: Batch): string | undefined {
  const { fields, data, size } = batch
  if (data.some((value) => value === undefined || table.isExpression(value))) return undefined
  return `${goesByColumns(table, batch) ? 'many' : size} ${fields.map(fieldShape).join('')}`
}

function columnOfBatch({ dialect }: Table, field: SqlField, column: number, width: number): Sql {
  const get: Getter = ({ data }) => {
    const values: unknown[] = []
    for (let at = column; at < data!.length; at += width)
      values.push(data![at] === null ? null : field.store(data![at]))
    return values
  }
  return sql`${bind(get, field.name)}::${dialect.arrayType!(field.column!)!}`
}

/** @param overrides The batch has values for a key that the engine would otherwise insist on generating. */
export function compileInsert(table: Table, batch: Batch, overrides = false): Sql {
  const { fields, data, size } = batch
  const into = `insert into ${table.quote(table.name.schema, table.name.name)}`
  if (fields.length === 0) return sql`${into} ${table.dialect.defaultRow}`
  const names = `(${fields.map(({ key }) => table.quote(key)).join(', ')})${overrides ? ' overriding system value' : ''}`
  if (goesByColumns(table, batch) && batchShape(table, batch) !== undefined) {
    const arrays = fields.map((field, column) => columnOfBatch(table, field, column, fields.length))
    return sql`${into} ${names} select * from unnest(${join(arrays, ', ')})`
  }
  const rows = Array.from({ length: size }, (_, row) => {
    const cells = fields.map((field, column) => {
      const index = row * fields.length + column
      return data[index] === undefined
        ? table.dialect.defaultValue(field.column!)
        : written(table, field, index, data[index])
    })
    return sql`(${join(cells, ', ')})`
  })
  return sql`${into} ${names} values ${join(rows, ', ')}`
}

/** Merges the given fields into the row that holds the key, if that row meets the query's conditions. */
export function onConflictClause(
  table: Table,
  query: ParsedQuery,
  key: UniqueKey,
  merged: readonly SqlField[],
  { fields, data }: Batch,
  doubts: readonly string[]
): Sql {
  const names = key.columns.map((name) => table.quote(name))
  const sets = merged.map((field) => {
    const [name, index] = [table.quote(field.key), fields.indexOf(field)]
    return sql`${name} = ${unlessShown(table, { field, value: data[index] }, index, `excluded.${name}`)}`
  })
  // With nothing to merge, the statement must still touch the row to return it.
  if (sets.length === 0) sets.push(sql`${names[0]!} = ${table.alias}.${names[0]!}`)
  // The line break ends a comment in the index's definition.
  const partial = key.where ? ` where ${table.dialect.escapeMarks(key.where)}\n` : ''
  const conditions = [
    compileCondition({ table, args: query }, query.where),
    ...doubts.map((doubt) => table.dialect.negate(sql`${doubt}`))
  ]
  const where = doubts.length > 0 ? sql` where ${join(conditions, ' and ')}` : whereClause(table, query)
  return sql` on conflict (${names.join(', ')})${partial} do update set ${join(sets, ', ')}${where}`
}
