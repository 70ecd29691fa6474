// SQLite has no date type. Knex writes milliseconds and `CURRENT_TIMESTAMP` writes text, so one column
// may hold both forms. Every number sorts before every text, so each form is one range of an index.
import { bind, sql, type Getter, type Sql } from '../compile/sql.js'
import type { SqlField } from '../table/types.js'
import type { Arm, Subject } from './dialect.js'

const DAY = 86_400_000

export function isMixed({ type, column, json }: SqlField): boolean {
  return !json && (type === 'date' || type === 'day') && column?.type === type
}

/** The column in one form: milliseconds for an instant, `YYYY-MM-DD` for a day. */
export function normalised({ ref, type }: SqlField): string {
  return type === 'date'
    ? `case typeof(${ref}) when 'text' then round((julianday(${ref}) - 2440587.5) * ${DAY}) else ${ref} end`
    : `case typeof(${ref}) when 'text' then substr(${ref}, 1, 10) else date(${ref} / 1000.0, 'unixepoch') end`
}

function timeOf(value: unknown): number {
  return value instanceof Date ? value.getTime() : Date.parse(value as string)
}

function dayText(time: number): string {
  const text = new Date(time).toISOString()
  return text[0] === '+' ? 'a' : text.slice(0, 10)
}

/** Adds to a test on the normalised column the ranges, of each form, in which an index finds its matches. */
export function withinRanges({ field, form }: Subject, test: Sql, low?: Getter, high?: Getter): Sql {
  const { ref } = field
  const length = field.type === 'day' ? DAY - 1 : 0
  const numbers = sql`${low ? sql`${ref} >= ${bind((args) => timeOf(low(args)))} and ` : ''}${
    high ? sql`${ref} <= ${bind((args) => timeOf(high(args)) + length)}` : `${ref} < ''`
  }`
  // Text may carry an offset, so its order is right only to within a day.
  const texts = sql`${ref} >= ${low ? bind((args) => dayText(timeOf(low(args)) - DAY)) : "''"}${
    high ? sql` and ${ref} < ${bind((args) => dayText(timeOf(high(args)) + 2 * DAY))}` : ''
  }`
  const ranges = form === 'number' ? numbers : form === 'text' ? texts : sql`((${numbers}) or (${texts}))`
  return sql`(${ranges} and ${test})`
}

export function dateArms(field: SqlField, direction: 1 | -1, from: string): Arm[] {
  const { ref } = field
  const textsNearThePage = (conditions: Sql | string, size: Sql): Sql => {
    const [order, margin] = direction === 1 ? ['asc', '+3 days'] : ['desc', '-3 days']
    const edge = sql`(select date(${ref}, '${margin}') from ${from} where ${conditions} and ${ref} >= ''
      order by ${ref} ${order} limit 1 offset ${size})`
    const window =
      direction === 1 ? sql`${ref} < coalesce(${edge}, x'')` : sql`${ref} >= coalesce(${edge}, '')`
    return sql`${window} and ${conditions} and ${ref} >= ''`
  }
  return [
    { where: (conditions) => sql`${conditions} and ${ref} is null`, order: undefined },
    {
      form: 'number',
      where: (conditions) => sql`${conditions} and ${ref} < ''`,
      order: field.type === 'date' ? ref : normalised(field)
    },
    { form: 'text', where: textsNearThePage, order: normalised(field) }
  ]
}
