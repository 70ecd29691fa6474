import { parseAggregates } from '../aggregates/parse.js'
import { asksForAggregates, isPaginated, searchPartIn } from '../aggregates/search-part.js'
import { invalid, multiNotAllowed, quoted, unsupported } from '../errors.js'
import { pastLimit, resolveLimits } from '../limits.js'
import { hasValue, own, type Row } from '../objects.js'
import { checkCursorFields, decodeCursor } from '../query/cursor.js'
import { parseTotal } from '../query/paging.js'
import { badReplace, isIdPart, missingIdField } from '../query/ids.js'
import { asQuery, emptyQuery, parseQuery, parseQueryById, parseQueryOfMany, unpaged } from '../query/parse.js'
import type { ParsedQuery } from '../query/tree.js'
import { documentSchema, requireField, sameFields, type Field, type Schema } from '../schema.js'
import type { Capabilities } from '../capabilities.js'
import { optionsFor, type AnyParams } from '../service/adapter.js'
import type { AdapterParams, CommonOptions, WriteParams } from '../service/types.js'
import type { Untyped } from '../untyped.js'
import { DataParser } from './data.js'
import { withOrigin } from './observers.js'
import { noteGiven } from './upsert.js'
import type { CreateCall, FindCall, Method, PatchCall, RecordCall, UpdateCall } from './types.js'

/** What the parsers need of a service. */
export interface CallHost {
  readonly capabilities: Capabilities
  getOptions(params: Untyped): CommonOptions
  allowsMulti(method: string, params: Untyped): unknown
}

export type CallParams = AnyParams & WriteParams & Pick<AdapterParams, 'aggregate' | 'paginate'>

function context(host: CallHost, params: CallParams, schema: Schema | undefined): [CommonOptions, Schema] {
  const options = optionsFor(host, params)
  if (typeof options.id === 'object' && options.id.length > 1 && !host.capabilities.compositeIds) {
    throw unsupported('composite ids')
  }
  return [options, schema ?? documentSchema(options.fields)]
}

/** Every field in a call comes from its schema, so it has the type of that schema's fields. */
function parsed<Call>(
  call: FindCall | RecordCall,
  service: CallHost,
  method: Method,
  params: CallParams
): Call {
  return withOrigin(call, service, method, params) as Call
}

/** Reads the arguments of `_find`. Without a schema, any name is a field and `fields` gives the types. */
export function parseFind<F extends Field = Field>(
  host: CallHost,
  params: CallParams = {},
  known?: Schema<F>
): FindCall<F> {
  if (asksForAggregates(host, params)) throw unsupported('params.aggregate')
  return parsed(findCall(params, ...context(host, params, known)), host, 'find', params)
}

/** The same for an engine, which may have declared the capability `aggregates`. */
export function parseFindAndAggregates(
  host: CallHost,
  params: CallParams,
  known: Schema | undefined
): FindCall {
  if (!asksForAggregates(host, params) || !host.capabilities.aggregates) return parseFind(host, params, known)
  const part = searchPartIn(params)
  if (params.paginate === false && !part)
    throw invalid('params.aggregate adds to a page, so it can not go with paginate: false')
  const [options, schema] = context(host, params, known)
  const aggregates = parseAggregates(params.aggregate, schema, resolveLimits(options.limits))
  const call = findCall(params, options, schema)
  const total = call.reply === 'cursor' ? call.total : parseTotal(asQuery(params.query).$total) !== false
  const reply = call.reply === 'cursor' ? 'cursor' : 'page'
  const isCapped = part?.limit !== undefined && options.paginate && call.query.limit === options.paginate.max
  const query = isCapped ? { ...call.query, limit: part.limit } : call.query
  return parsed(
    { query, reply, total: total && part?.total !== false, after: call.after, aggregates },
    host,
    'find',
    params
  )
}

function findCall(params: CallParams, options: CommonOptions, schema: Schema): FindCall {
  const given = asQuery(params.query)
  const query = parseQuery(given, options, schema)
  const total = parseTotal(given.$total)
  const cursor = given.$after
  if (cursor === undefined) {
    const paginated = isPaginated(options)
    return { query, reply: paginated ? 'page' : 'array', total: paginated && total !== false }
  }
  if (given.$skip !== undefined) throw invalid('$after and $skip can not be used together')
  checkCursorFields(query, options.cursorFields)
  if (cursor === null || cursor === '') return { query, reply: 'cursor', total: total === true }
  const position = decodeCursor(cursor, query.sort)
  const after = { cursor: cursor as string, position, nullsHighest: schema.nullsHighest ?? false }
  return { query, reply: 'cursor', total: total === true, after }
}

function target(
  id: unknown,
  many: boolean,
  params: CallParams,
  options: CommonOptions,
  schema: Schema
): RecordCall {
  const given = asQuery(params.query)
  if (given.$after !== undefined) throw invalid('$after works only with find')
  if (many)
    return { query: parseQueryOfMany(given, options, schema), multi: true, bulk: params.bulk === true }
  const { query, key, byKeyAlone } = parseQueryById(id, given, options, schema)
  return { query, multi: false, bulk: false, id, key, byKeyAlone }
}

/** Reads the arguments of `_get`. */
export function parseGet<F extends Field = Field>(
  host: CallHost,
  id: unknown,
  params: CallParams = {},
  known?: Schema<F>
): RecordCall<F> {
  return parsed(target(id, false, params, ...context(host, params, known)), host, 'get', params)
}

/** Reads the arguments of `_remove`, and enforces `multi`. */
export function parseRemove<F extends Field = Field>(
  host: CallHost,
  id: unknown,
  params: CallParams = {},
  known?: Schema<F>
): RecordCall<F> {
  if (id === null && !host.allowsMulti('remove', params)) throw multiNotAllowed('remove')
  return parsed(target(id, id === null, params, ...context(host, params, known)), host, 'remove', params)
}

/** Reads the arguments of `_patch`, and enforces `multi`. */
export function parsePatch<F extends Field = Field>(
  host: CallHost,
  id: unknown,
  data: unknown,
  params: CallParams = {},
  known?: Schema<F>
): PatchCall<F> {
  if (id === null && !host.allowsMulti('patch', params)) throw multiNotAllowed('patch')
  const [options, schema] = context(host, params, known)
  const call = target(id, id === null, params, options, schema)
  const { query, multi, bulk, key, byKeyAlone } = call
  const parser = new DataParser(schema.writable ?? schema, options, query.idFields, !multi)
  const changes = parser.changes(data)
  const patch: PatchCall = {
    query,
    multi,
    bulk,
    id: call.id,
    key,
    byKeyAlone,
    changes,
    isWhole: parser.isWhole
  }
  return parsed(patch, host, 'patch', params)
}

/** Reads the arguments of `_update`. */
export function parseUpdate<F extends Field = Field>(
  host: CallHost,
  id: unknown,
  data: unknown,
  params: CallParams = {},
  known?: Schema<F>
): UpdateCall<F> {
  if (id === null || Array.isArray(data)) throw badReplace()
  const [options, schema] = context(host, params, known)
  const call = target(id, false, params, options, schema)
  const parser = new DataParser(schema.writable ?? schema, options, call.query.idFields, true)
  const update: UpdateCall = { ...call, record: parser.replacement(data) }
  return parsed(update, host, 'update', params)
}

/** Reads the arguments of `_create`. */
export function parseCreate<F extends Field = Field>(
  host: CallHost,
  data: unknown,
  params: CallParams = {},
  known?: Schema<F>
): CreateCall<F> {
  const [options, schema] = context(host, params, known)
  const multi = Array.isArray(data)
  const limits = resolveLimits(options.limits)
  if (multi && data.length > limits.batchSize) throw pastLimit('batchSize', limits)

  const query = queryOfCreate(params, options, schema)
  const upsert = params.upsert
    ? upsertFields(host, params.upsert, query.idFields, options, schema)
    : undefined

  const replace = upsert !== undefined && Boolean(params.replace)
  if (replace && !host.capabilities.replacingUpsert) throw unsupported('params.replace')

  const parser = new DataParser(schema.writable ?? schema, options, query.idFields)
  const records: Row[] = []
  for (const item of multi ? (data as unknown[]) : [data]) {
    const given = upsert && {}
    const record = parser.record(item, given)
    if (given) noteGiven(record, given)
    for (const field of query.idFields)
      checkNewId(host, field, own(record, field.key), query.idFields.length > 1)
    records.push(record)
  }
  const call: CreateCall = { query, multi, bulk: multi && params.bulk === true, records, upsert, replace }
  return parsed(call, host, 'create', params)
}

/** Only an upsert has conditions. */
function queryOfCreate({ query, upsert }: CallParams, options: CommonOptions, schema: Schema): ParsedQuery {
  const given = asQuery(query)
  if (!upsert && given.$select === undefined) return emptyQuery(options, schema)
  const asked = parseQueryOfMany(upsert ? given : { $select: given.$select }, options, schema)
  return unpaged(asked, asked.where)
}

function checkNewId(host: CallHost, field: Field, id: unknown, composite: boolean): void {
  if (id === '' && !composite && !host.capabilities.emptyId) throw unsupported("the id ''", field.name)
  if (
    !hasValue(id) ||
    field.type !== undefined ||
    isIdPart(field, id) ||
    (composite && typeof id === 'boolean')
  )
    return
  throw invalid(`Invalid value for ${quoted(field.name)}: an id is a string or a number`, field.name)
}

function upsertFields(
  host: CallHost,
  upsert: unknown,
  idFields: readonly Field[],
  options: CommonOptions,
  schema: Schema
): readonly Field[] {
  if (upsert === true) {
    if (idFields.length === 0) throw missingIdField(options)
    return idFields
  }
  if (!Array.isArray(upsert) || upsert.length === 0 || upsert.some((name) => typeof name !== 'string')) {
    throw invalid('params.upsert takes true or a list of unique fields')
  }
  const fields = [...new Set(upsert as string[])].map((name) => requireField(schema, name))
  if (sameFields(fields, idFields)) return idFields
  if (!host.capabilities.uniqueFields) throw unsupported('upsert by fields other than the id')
  return fields
}
