// Conditions on a column. One value that a record shows may be stored in several ways, and each must match.
import type { Join, RangeOperator } from '@rachis/adapter-commons/kit'
import { clockText, skippedClockOf } from '../dialects/clocks.js'
import type { Subject } from '../dialects/dialect.js'
import { DAY, timeOf } from '../table/date-units.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { Verbatim } from '../table/verbatim.js'
import { readyJoins } from './joins.js'
import { compareInWalkByMeaning, compareMeaning } from './meaning.js'
import { combine, constant, sql, type Args, type Getter, type Part, type Sql } from './sql.js'

export type ColumnOperator = 'eq' | 'in' | RangeOperator

const ACCEPTS: Record<ColumnOperator, (value: boolean, operand: never) => boolean> = {
  eq: (value, operand: boolean) => value === operand,
  in: (value, operand: boolean[]) => operand.includes(value),
  lt: (value, operand: boolean) => value < operand,
  lte: (value, operand: boolean) => value <= operand,
  gt: (value, operand: boolean) => value > operand,
  gte: (value, operand: boolean) => value >= operand
}

/** True for a boolean whose column can hold other values than two. */
export function isLooseBoolean(
  { dialect, settings }: Table,
  { type, column, json, list }: SqlField
): boolean {
  if (type !== 'boolean' || !column || json || list || dialect.needsBuilders) return false
  if (column.type !== 'boolean') return true
  return !settings.native && dialect.decodes.includes('boolean') && !column.sqlType.startsWith('bit')
}

function isUnusual(field: SqlField, value: unknown): boolean {
  return (
    value instanceof Verbatim || (skippedClockOf(field, value) ?? lookalikesOf(field, value)) !== undefined
  )
}

export function lookalikesOf({ lookalikes, walk }: SqlField, value: unknown): Sql | undefined {
  return walk || value instanceof Verbatim ? undefined : lookalikes?.(value)
}

/**
 * What a statement depends on besides the shape of its query. It is `undefined` when that is a value itself, so
 * that the statement cannot be reused.
 */
export function variantOf(table: Table, values: readonly unknown[]): string | undefined {
  let variant = ''
  for (const { column } of table.irregulars) variant += column!.regular ? 'r' : 'i'
  for (const value of values) {
    if (typeof value === 'boolean') variant += Number(value)
    if (typeof value !== 'object' || value === null) continue
    const joined = readyJoins.get(value as Join)
    if (joined && joined.shape === undefined) return undefined
    if (joined) variant += `[${joined.shape}]`
    const members: readonly unknown[] = Array.isArray(value) ? value : [value]
    if (typeof members[0] === 'boolean') variant += `(${members.includes(false)}${members.includes(true)})`
    for (const member of members) {
      if (member instanceof Verbatim) return undefined
      if (member instanceof Date && table.irregulars.some((field) => skippedClockOf(field, member)))
        return undefined
    }
  }
  return variant
}

/** A range on a column that counts in another unit than its field. */
function compareCounts({ dialect }: Table, subject: Subject, op: RangeOperator, operand: Getter): Sql {
  const past = op === 'gt' || op === 'lte' ? (subject.type === 'day' ? DAY : 1) : 0
  const encode = (date: unknown): unknown => subject.field.leastAt!(timeOf(date) + past)
  return dialect.compare({ ...subject, encode }, op[0] === 'g' ? 'gte' : 'lt', operand)
}

function showsBoolean({ dialect }: Table, field: SqlField, value: boolean): string {
  const isListed = dialect.isBoolean(field, value)
  if (field.column!.type !== 'string') return isListed
  return `(${isListed} or ${dialect.spelling!.numberIn(field.ref)} ${value ? '<>' : '='} 0)`
}

function anyOf(parts: readonly Part[]): Sql {
  return parts.length === 0 ? sql`1 = 0` : parts.length === 1 ? sql`${parts[0]!}` : combine(parts, 'or')
}

/**
 * Compares a column with an operand, by the value that the column shows.
 *
 * @param args The values of the call for which the statement is compiled. See `variantOf`.
 */
export function compareColumn(
  table: Table,
  subject: Subject,
  op: ColumnOperator,
  operand: Getter,
  args: Args
): Sql {
  const { dialect } = table
  const { field } = subject
  const value = operand(args)
  if (op === 'in' && (value as unknown[]).some((member) => isUnusual(field, member))) {
    const usual = (value as unknown[]).filter((member) => !isUnusual(field, member))
    const unusual = (value as unknown[]).filter((member) => isUnusual(field, member))
    return anyOf([
      ...(usual.length > 0 ? [compareColumn(table, subject, op, () => usual, args)] : []),
      ...unusual.map((member) => compareColumn(table, subject, 'eq', () => member, args))
    ])
  }
  const byMeaning = op !== 'in' && compareInWalkByMeaning(dialect, field, op, operand, args)
  if (byMeaning) return byMeaning
  if (op !== 'in' && value instanceof Verbatim) return dialect.compareVerbatim(field, op, value)
  if (op !== 'in' && field.walk) return dialect.compareInWalk(field, op, operand, subject.form)
  if (isLooseBoolean(table, field)) {
    const accepted = [false, true].filter((shown) => ACCEPTS[op](shown, value as never))
    const isUsual = args.usual?.includes(field.ref)
    return anyOf(
      accepted.map((shown) =>
        isUsual ? sql`${field.ref} = ${constant(field.store(shown))}` : showsBoolean(table, field, shown)
      )
    )
  }

  const test = (spelt: Subject): Sql =>
    op === 'in'
      ? dialect.oneOf(spelt, operand as Getter<unknown[]>, args)
      : dialect.compare(spelt, op, operand)
  if (op !== 'eq' && op !== 'in') {
    if (field.meaning) return compareMeaning(dialect, field, op, operand)
    return field.leastAt ? compareCounts(table, subject, op, operand) : test(subject)
  }
  const skipped = skippedClockOf(field, value)
  const spellings = skipped ? [{ encode: () => clockText(skipped) }] : (field.spellings ?? [])
  const lookalikes = op === 'eq' && lookalikesOf(field, value)
  return anyOf([
    test(subject),
    ...spellings.map((spelling) => test({ ...subject, ...spelling })),
    ...(lookalikes ? [lookalikes] : [])
  ])
}
