// The keys by which a statement groups the matches for an aggregate.
import type { Row } from '@rachis/adapter-commons'
import { parseIso, type Group, type Grouping } from '@rachis/adapter-commons/kit'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { JsonValue } from './json.js'
import { EXTRA, join, sql, type Part, type Sql } from './sql.js'
import { numberIn, shownAs, SUMMED } from './stats.js'

type By = NonNullable<Grouping<SqlField>['by']>

export const COUNT: string = `${EXTRA}count`
const [VALUE, TIME, ROWS] = [`${EXTRA}value`, `${EXTRA}time`, `${EXTRA}rows`]

/** The parts of a grouped select that depend on how it groups. */
export interface Keys {
  /** What to select from the matches. */
  readonly inner: readonly Part[]
  /** The FROM clause around that select. */
  from(matches: Sql): Sql
  readonly outer: readonly string[]
  readonly groupBy?: Part
  /** Breaks ties between counts. Without it, the groups come in any order. */
  readonly order?: string
  /** The engine may have several groups for one value that records show, so the core must get them all. */
  readonly needsAll?: boolean
  read(row: Row): Pick<Group, 'value' | 'span'>
}

const plainly = (matches: Sql): Sql => sql`(${matches}) as ${ROWS}`

const ONE_GROUP: Keys = { inner: [], from: plainly, outer: [], read: () => ({}) }

function byColumn(table: Table, field: SqlField): Keys {
  const { dialect } = table
  const ref = field.list ? `${EXTRA}member` : VALUE
  const [shown, readValue] = shownAs(table, field, ref, 'shown')
  const members = ` left join lateral (select distinct unnest(${VALUE}) as ${ref}) as ${EXTRA}members on true`
  const hasOneForm =
    field.keeping.by === 'writing' || (field.type === 'number' && field.column?.type === 'number')
  return {
    inner: [`${field.ref} as ${VALUE}`],
    from: (matches) => sql`${plainly(matches)}${field.list ? members : ''}`,
    outer: [shown],
    groupBy: ref,
    order: `${dialect.sortable({ ...field, ref })}${dialect.nullsHighest ? ' nulls first' : ''}`,
    needsAll: !hasOneForm,
    read: (row) => ({ value: readValue(row) })
  }
}

/** A member that is twice in one array counts once, so the id tells the rows apart. */
function byJson({ dialect }: Table, field: SqlField, idFields: readonly SqlField[], isSummed: boolean): Keys {
  const value = new JsonValue(dialect, field, VALUE)
  const [source, item] = dialect.json!.members(sql`case when ${value.is(['array'])} then ${VALUE} end`)
  const member = new JsonValue(
    dialect,
    field,
    sql`(case when ${value.is(['array'])} then ${item} else ${VALUE} end)`
  )
  const parts = [member.rank(false), member.when('number'), member.when('string')]
  const names = parts.map((_, at) => `${EXTRA}part${at}`)
  const ids = idFields.map((_, at) => `${EXTRA}id${at}`)
  const columns = join(
    [...ids, ...(isSummed ? [SUMMED] : []), ...parts.map((part, at) => sql`${part} as ${names[at]!}`)],
    ', '
  )
  return {
    inner: [
      sql`${new JsonValue(dialect, field).sql} as ${VALUE}`,
      ...idFields.map(({ ref }, at) => `${ref} as ${ids[at]}`)
    ],
    from: (matches) =>
      sql`(select distinct ${columns} from ${plainly(matches)} left join ${source} on 1 = 1) as ${EXTRA}members`,
    outer: names,
    groupBy: names.join(', '),
    order: names.join(', '),
    read(row) {
      const [rank, number, text] = names.map((name) => row[name])
      return { value: [null, Number(number), String(text), {}, [], false, true][Number(rank)] }
    }
  }
}

/** The number of edges that are not above a value, by binary search. The edges are numerals that the core has made. */
function placeAmong(value: string, edges: readonly unknown[], low = 0, high = edges.length): string {
  if (low === high) return String(low)
  const middle = (low + high) >> 1
  const [below, above] = [placeAmong(value, edges, low, middle), placeAmong(value, edges, middle + 1, high)]
  return `case when ${value} < ${String(edges[middle])} then ${below} else ${above} end`
}

/** A date as `Dialect.asTime` gives it, which for a column without a zone is by that column's clock. */
function timeOf(field: SqlField, date: unknown): number {
  const stored = field.encode(date)
  return (typeof stored === 'string' ? parseIso(stored) : undefined) ?? new Date(date as Date).getTime()
}

function bySpan(table: Table, by: Exclude<By, { op: 'terms' }>): Keys | undefined {
  const { dialect } = table
  const { field, isDate } = by
  const isOwnDate = !field.json && (field.forms || field.type === field.column?.type)
  const measured = !isDate ? numberIn(table, field) : isOwnDate ? dialect.asTime?.(field) : undefined
  if (measured === undefined) return undefined
  let groupBy: Part
  if (by.op === 'steps') {
    const origin = isDate && field.type === 'date' ? timeOf(field, new Date(by.origin)) : by.origin
    groupBy = `floor((${dialect.asDouble(TIME)} - (${origin})) / ${by.width})`
  } else {
    const edges = isDate ? by.edges.map((edge) => timeOf(field, edge)) : by.edges
    const isExact = !isDate && !field.json && field.type !== 'number'
    groupBy = dialect.placeAmong?.(TIME, edges, isExact) ?? placeAmong(TIME, edges)
  }
  // Only as times are SQLite's forms of a date in order.
  const ordered = isDate && !field.forms ? VALUE : TIME
  const ends = ['min', 'max'].map((end) =>
    shownAs(
      table,
      field.forms ? { ...field, decode: (time) => new Date(Number(time)) } : field,
      `${end}(${ordered})`,
      `${end}_key`
    )
  )
  return {
    inner: [sql`${measured} as ${TIME}`, sql`${isDate ? field.ref : measured} as ${VALUE}`],
    from: (matches) => sql`${plainly(matches)} where ${VALUE} is not null`,
    outer: ends.map(([column]) => column),
    groupBy,
    read: (row) => ({ span: [ends[0]![1](row), ends[1]![1](row)] })
  }
}

/** It gives `undefined` where the engine cannot group by what records show. */
export function keysFor(
  table: Table,
  { by, stats }: Grouping<SqlField>,
  idFields: readonly SqlField[]
): Keys | undefined {
  if (!by) return ONE_GROUP
  if (by.op !== 'terms') return bySpan(table, by)
  if (!by.field.json) return byColumn(table, by.field)
  return idFields.length > 0 ? byJson(table, by.field, idFields, stats !== undefined) : undefined
}
