import type { Row } from '@rachis/adapter-commons'
import { asList, asQuery, convert, invalid, isRow, own, quoted } from '@rachis/adapter-commons/kit'
import type { Table } from './table.js'
import type { FilterBuilder } from './types.js'
import { edgeTimeUuid } from './uuids.js'

export interface TokenBound {
  readonly operator: string
  readonly values: readonly unknown[]
}

/** The keys of a query that are Cassandra's own and no conditions on a row's values. */
export interface Directives {
  readonly allowFiltering?: boolean
  readonly limitPerPartition?: number
  readonly ttl?: number
  readonly timestamp?: number | string
  readonly ifExists?: boolean
  readonly ifNotExists?: boolean
  readonly noSelect?: boolean
  readonly batch?: boolean
  readonly tokens?: readonly TokenBound[]
}

const FLAGS = ['allowFiltering', 'ifExists', 'ifNotExists', 'noSelect', 'batch']
const COUNTS = {
  limitPerPartition: [1n, 2n ** 31n - 1n],
  ttl: [0n, 630_720_000n],
  timestamp: undefined
} as const
const REWRITTEN = ['$if', '$filters', '$minTimeuuid', '$maxTimeuuid']

export const DIRECTIVE_KEYS: readonly string[] = [
  ...[...FLAGS, ...Object.keys(COUNTS), 'token'].map((name) => `$${name}`),
  ...REWRITTEN
]

const SYMBOLS = { $eq: '=', $lt: '<', $lte: '<=', $gt: '>', $gte: '>=' }
const OPERATORS = new Map([
  ...Object.entries(SYMBOLS).map(([name, symbol]) => [symbol, name] as const),
  ...Object.entries({
    '!=': '$ne',
    'is not': '$ne',
    in: '$in',
    like: '$like',
    contains: '$contains',
    'contains key': '$containsKey'
  })
])

function entriesOf(name: string, value: unknown): [string, unknown][] {
  if (!isRow(value)) throw invalid(`${name} takes an object`)
  return Object.entries(value)
}

function operatorsOf(condition: unknown): [string, unknown][] {
  return isRow(condition) ? Object.entries(condition) : [['$eq', condition]]
}

function tokenBounds(table: Table, token: unknown): TokenBound[] {
  const [first, ...others] = entriesOf('$token', token)
  const { $keys, $condition } = token as Row
  const [names, condition] =
    $keys === undefined && others.length === 0 ? [[first?.[0]], first?.[1]] : [asList($keys), $condition]
  const { partition } = table.base
  if (names?.join() !== partition.map(({ name }) => name).join()) {
    throw invalid(`$token takes the partition key: ${partition.map(({ name }) => quoted(name)).join(', ')}`)
  }
  if (operatorsOf(condition).length === 0) throw invalid('$token takes a comparison')
  return operatorsOf(condition).map(([name, operand]) => {
    const [operator, values] = [own(SYMBOLS, name) as string | undefined, asList(operand)]
    if (!operator || values?.length !== partition.length)
      throw invalid('$token takes a comparison with a value for each key')
    return {
      operator,
      values: partition.map((column, index) => convert(column, values[index], { required: true }))
    }
  })
}

function timeUuidConditions(table: Table, key: string, given: unknown): Row[] {
  return entriesOf(key, given).map(([name, condition]) => {
    if (table.field(name)?.cqlType.name !== 'timeuuid') throw invalid(`${key} needs a timeuuid column`, name)
    const edge = (time: unknown): string =>
      edgeTimeUuid(
        convert({ name, key: name, path: [], type: 'date' }, time || null, { required: true }) as Date,
        key === '$minTimeuuid' ? 'min' : 'max'
      )
    return {
      [name]: Object.fromEntries(operatorsOf(condition).map(([operator, time]) => [operator, edge(time)]))
    }
  })
}

/** Runs the model's filter functions on a builder that only notes their conditions. */
function modelFilters(table: Table, given: unknown): Row[] {
  const conditions: Row[] = []
  const where: FilterBuilder['where'] = (column, symbol, value) => {
    const operator = OPERATORS.get(String(symbol).toLowerCase())
    if (!operator) throw invalid(`A filter of the model uses the unknown operator ${quoted(String(symbol))}`)
    conditions.push({ [column]: { [operator]: value } })
    return builder
  }
  const builder: FilterBuilder = { where, andWhere: where }
  for (const name of (asList(given) ?? [given]).flatMap((names) => String(names).split(','))) {
    const filter = own(table.model.filters ?? {}, name.trim())
    if (typeof filter !== 'function') throw invalid(`The model has no filter ${quoted(name)}`)
    filter(builder)
  }
  return conditions
}

function conditionsOf(table: Table, key: string, value: unknown): Row[] {
  if (key === '$filters') return modelFilters(table, value)
  if (key !== '$if') return timeUuidConditions(table, key, value)
  // The text 'null' is how a URL has always said null here.
  return [
    Object.fromEntries(
      entriesOf(key, value).map(([name, operand]) => [name, operand === 'null' ? null : operand])
    )
  ]
}

const NONE: Directives = {}

/** Takes Cassandra's own keys out of a query. Those that are conditions in disguise go back in as such. */
export function takeDirectives(table: Table, given: unknown): [query: Row, directives: Directives] {
  const source = asQuery(given)
  const keys = Object.keys(source).filter((key) => key[0] === '$' && DIRECTIVE_KEYS.includes(key))
  if (keys.length === 0) return [source, NONE]

  const query = { ...source }
  const directives: Row = {}
  const conditions: Row[] = []
  for (const key of keys) {
    const [name, value] = [key.slice(1), query[key]]
    delete query[key]
    const field = { name: key, key, path: [] }
    if (REWRITTEN.includes(key)) conditions.push(...conditionsOf(table, key, value))
    else if (key === '$token') directives.tokens = tokenBounds(table, value)
    else if (FLAGS.includes(name))
      directives[name] = convert({ ...field, type: 'boolean' }, value) ?? undefined
    else
      directives[name] =
        convert({ ...field, type: 'integer', range: COUNTS[name as 'ttl'] }, value) ?? undefined
  }
  if (conditions.length > 0) query.$and = [...conditions, ...('$and' in query ? [{ $and: query.$and }] : [])]
  return [query, directives]
}
