import type { PaginationParams } from '@feathersjs/feathers'
import { invalid, unsupported } from '../errors.js'
import { DEFAULT_LIMITS, resolveLimits, type Limits } from '../limits.js'
import { hasValue, isRow, type Row } from '../objects.js'
import type { Relations } from '../relations/declaration.js'
import { relatedNameIn } from '../relations/names.js'
import { documentSchema, type Field, type FieldTypes, type Schema } from '../schema.js'
import { ConditionParser, REPLY_KEYS } from './conditions.js'
import { parseLimit, parseSelect, parseSkip, parseSort, withTieBreak } from './paging.js'
import { parseId, resolveIdFields, type IdOptions } from './ids.js'
import { Operands } from './operands.js'
import { ALWAYS, and, type Condition, type ParsedQuery } from './tree.js'
import { TypedOperands } from './typed-operands.js'

export interface ParseOptions extends IdOptions {
  /** Types of fields, to which operands and data are converted. */
  fields?: FieldTypes
  limits?: Partial<Limits>
  paginate?: PaginationParams
  /** `false` refuses `''` as an operand for a field that is not text. By default it stands for no value. */
  emptyAsNull?: boolean
  /** The relations through which queries may filter, by name. */
  relations?: Relations
}

const EMPTY: Row = {}

/**
 * `params.query` as an object, for an adapter that reads keys of its own before the query is parsed. It gives `{}`
 * for no query, and throws a BadRequest for anything else that is no object.
 *
 * @example
 * ```ts
 * const { $ttl, ...rest } = asQuery({ $ttl: 60, name: 'Ada' })
 * ```
 */
export function asQuery(query: unknown): Row {
  if (!hasValue(query)) return EMPTY
  if (isRow(query)) return query
  throw invalid('The query must be an object')
}

/**
 * Parses a Feathers query. It checks form, types and limits, but no whitelist.
 *
 * @param schema The table's fields. The default takes any name, typed by `options.fields`.
 */
export function parseQuery<F extends Field = Field>(
  query: unknown,
  options: ParseOptions = {},
  schema?: Schema<F>
): ParsedQuery<F> {
  const known = schema ?? documentSchema(options.fields)
  return parseOnServer(asQuery(query), options, known, options.paginate).query as ParsedQuery<F>
}

/** Parses without types and relations, which keeps their code out of a browser's bundle. */
export function parseInClient(query: Row, options: IdOptions, operator?: Schema['operator']): ParsedQuery {
  const field = (name: string): Field => {
    const [key, ...path] = name.split('.') as [string, ...string[]]
    return { name, key, path }
  }
  return parseWith(new Operands(DEFAULT_LIMITS), query, options, { open: true, field, operator }, false)
}

/**
 * Splits a query into its conditions, `query`, and the keys that shape the `reply`, such as `$limit` and `$after`.
 * `filters` has those keys in the form that `filterQuery` of the official adapters returns, with `$limit` capped.
 *
 * @example
 * ```ts
 * splitQuery({ age: 3, $limit: 500 }, { default: 10, max: 50 }) // query: { age: 3 }, filters.$limit: 50
 * ```
 */
export function splitQuery(
  given: unknown,
  paginate?: PaginationParams
): { filters: Row; query: Row; reply: Row } {
  const [query, reply]: [Row, Row] = [{ ...asQuery(given) }, {}]
  for (const key of REPLY_KEYS) {
    if (Object.hasOwn(query, key)) reply[key] = query[key]
    delete query[key]
  }
  const { $select, $sort, $limit, $skip = 0 } = reply
  return { filters: { $select, $sort, $limit: parseLimit($limit, paginate), $skip }, query, reply }
}

/** Parses the query of a call by id. One record has no order and no pages, so those keys are only checked. */
export function parseQueryById(
  id: unknown,
  query: Row,
  options: ParseOptions,
  schema: Schema
): { query: ParsedQuery; key: readonly unknown[]; byKeyAlone: boolean } {
  if (isBare(query)) return bareQueryById(id, options, schema)
  // The default limit would only bring an order with it, for nothing.
  const paginate = query.$limit !== undefined && options.paginate
  const { query: parsed, operands } = parseOnServer(query, options, schema, paginate)
  const { key, where } = parseId(id, parsed.idFields, options, operands)
  return { query: unpaged(parsed, and([where, parsed.where])), key, byKeyAlone: parsed.where === ALWAYS }
}

/** True for a query that says nothing of one record. A public method adds the default limit to every query. */
function isBare(query: Row): boolean {
  if (Object.getPrototypeOf(query) !== Object.prototype) return false
  for (const key in query)
    if (key !== '$limit' || !Number.isSafeInteger(query[key]) || (query[key] as number) < 0) return false
  return true
}

/** What parsing would make of an empty query. */
export function emptyQuery(options: IdOptions, schema: Schema): ParsedQuery {
  const idFields = resolveIdFields(schema, options)
  return {
    where: ALWAYS,
    values: [],
    sort: [],
    limit: undefined,
    skip: 0,
    select: undefined,
    idFields,
    filters: {}
  }
}

function bareQueryById(id: unknown, options: IdOptions, schema: Schema): ReturnType<typeof parseQueryById> {
  const empty = emptyQuery(options, schema)
  const operands = new Operands(DEFAULT_LIMITS, empty.values as unknown[])
  const { key, where } = parseId(id, empty.idFields, options, operands)
  return { query: unpaged(empty, where), key, byKeyAlone: true }
}

export function unpaged({ values, select, idFields, filters }: ParsedQuery, where: Condition): ParsedQuery {
  return { where, values, sort: [], limit: undefined, skip: 0, select, idFields, filters }
}

/** Parses the query of a multi write, whose limit is the caller's own and is never capped. */
export function parseQueryOfMany(query: Row, options: ParseOptions, schema: Schema): ParsedQuery {
  return parseOnServer(query, options, schema, false).query
}

/** A service resolves its relations before it parses. Here such a name would be taken for a field of the record. */
function parseOnServer(
  query: Row,
  options: ParseOptions,
  schema: Schema,
  paginate: PaginationParams | undefined
): { query: ParsedQuery; operands: Operands } {
  const limits = resolveLimits(options.limits)
  const related = options.relations && relatedNameIn(query, options.relations, limits)
  if (related) throw unsupported('filters through relations in this call', related)
  const operands = new TypedOperands(limits, [], options.emptyAsNull)
  return { query: parseWith(operands, query, options, schema, paginate), operands }
}

function parseWith(
  operands: Operands,
  query: Row,
  options: IdOptions,
  schema: Schema,
  paginate: PaginationParams | undefined
): ParsedQuery {
  const { limits, values } = operands
  const idFields = resolveIdFields(schema, options)
  const parser = new ConditionParser(schema, operands, idFields)
  const where = parser.query(query)
  const limit = parseLimit(query.$limit, paginate)
  const skip = parseSkip(query.$skip)
  const asked = parseSort(query.$sort, schema, limits)
  const ordered = asked.length > 0 || limit !== undefined || skip > 0 || query.$after !== undefined
  const sort = ordered ? withTieBreak(asked, idFields) : asked
  const select = parseSelect(query.$select, schema, idFields, limits)
  return { where, values, sort, limit, skip, select, idFields, filters: parser.filters }
}
