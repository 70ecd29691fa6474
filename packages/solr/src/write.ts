import { applyChanges, type Row } from '@rachis/adapter-commons'
import {
  CONTENDED,
  invalid,
  unsupported,
  untilUncontended,
  valueComparator,
  writeEach
} from '@rachis/adapter-commons/kit'
import { groups, wholeDocument } from './compile/request.js'
import { toAtomicUpdate, toDocument, type Patch } from './compile/update.js'
import { isVersionConflict, type Context } from './core.js'
import { latest, stored } from './lookup.js'
import type { ParsedQuery, RecordCall } from './parsed.js'
import { search, toRecords } from './read.js'
import { placeOf } from './topology.js'
import { decode, encode } from './values.js'

/** What to do with each match. */
export type Action = { readonly patch: Patch } | { readonly replacement: Row } | { readonly remove: true }

export const CONCURRENCY = 8
const DEFAULT_COMMIT = { softCommit: true, commitWithin: 10_000 }
/** As a version, it asks only that the document exists. */
const EXISTS = '1'

export function commitParams({ options }: Context): Row {
  // Without `overwrite`, each write of a document would add another with the same id.
  return { ...(options.commit ?? options.commitStrategy ?? DEFAULT_COMMIT), overwrite: true }
}

/** For one of many writes, which share a commit at their end. */
function withoutCommit(context: Context): Context {
  const { softCommit: _soft, commit: _hard, ...rest } = commitParams(context)
  return { ...context, options: { ...context.options, commit: rest } }
}

/** Runs writes that were sent without a commit, and then makes them visible, also when one has failed. */
export async function thenCommit<T>(
  context: Context,
  writes: (uncommitted: Context) => Promise<T>
): Promise<T> {
  const params = commitParams(context)
  const commit = async (): Promise<unknown> =>
    (params.softCommit || params.commit) && context.core.commit(context, params)
  const result = await writes(withoutCommit(context)).catch(async (error: unknown) => {
    await commit().catch(() => undefined)
    throw error
  })
  await commit()
  return result
}

/**
 * Sends one write under a version. It returns the new version, unless the document had another.
 *
 * @param seen The stored document, which tells where the write must go.
 */
export async function send(
  context: Context,
  data: unknown,
  version: unknown,
  seen?: Row
): Promise<string | typeof CONTENDED> {
  const place = placeOf(seen)
  try {
    const { adds = [] } = await context.core.write(
      context.options,
      data,
      {
        ...commitParams(context),
        _version_: version,
        _route_: place?.route,
        versions: true
      },
      place
    )
    return String(Object.values(adds).at(-1))
  } catch (error) {
    if (isVersionConflict(error)) return CONTENDED
    throw error
  }
}

/**
 * The document as a write left it.
 *
 * @param expected What the write is known to have left, for when another has come since.
 * @param isUnknown Which fields are then taken from that later version.
 */
export async function readBack(
  context: Context,
  query: ParsedQuery,
  id: unknown,
  version: string,
  expected: Row,
  isUnknown: (key: string) => boolean = () => false
): Promise<Row> {
  const document = await stored(context, query, id)
  const [record = {}] = document ? await toRecords(context, [document]) : []
  if (String(document?._version_) === version) return record
  const later = Object.entries(record).filter(([key]) => isUnknown(key))
  return withoutEmpty({ ...expected, ...Object.fromEntries(later) })
}

function withoutEmpty(record: Row): Row {
  return Object.fromEntries(
    Object.entries(record).filter(([, value]) => value !== null && value !== undefined)
  )
}

/** A schemaless core learns a new field only from a whole document, and not from an atomic update. */
function bringsField({ schema }: Context, { changes, modifiers }: Patch): boolean {
  return (
    Object.keys(modifiers).length === 0 && changes.some(({ field }) => field && !schema.field(field.name))
  )
}

/** Writes a document if it is still at the version that was seen, or without one if it exists. */
export async function writeAtVersion(
  context: Context,
  call: RecordCall,
  id: unknown,
  seen: Row | undefined,
  action: Action
): Promise<Row | typeof CONTENDED> {
  const { schema } = context
  const [idField] = call.query.idFields
  const key = { [idField!.key]: encode(idField!, id) }
  const before = seen ? decode(schema, seen) : { [idField!.key]: id }
  const version = seen?._version_ ?? EXISTS
  const { routerField, route = routerField && String(seen![routerField]) } = placeOf(seen) ?? {}
  if ('remove' in action) {
    const removed = await send(context, { delete: { id: key[idField!.key], _route_: route } }, version, seen)
    return removed === CONTENDED ? CONTENDED : before
  }

  const patch = 'patch' in action ? action.patch : undefined
  // An upsert may have nothing to merge.
  if (patch && patch.changes.length + Object.keys(patch.modifiers).length === 0) return before
  const expected = patch
    ? applyChanges(before, patch.changes)
    : { ...(action as { replacement: Row }).replacement, [idField!.key]: id }
  // With another value there, Solr would look for the document on another shard.
  if (routerField && valueComparator()(expected[routerField], before[routerField]) !== 0)
    throw unsupported(
      'changing the field by which a collection routes. Remove the record and create it again',
      routerField
    )
  const routing = routerField && { [routerField]: seen![routerField] }
  const document = {
    ...(patch && !bringsField(context, patch)
      ? toAtomicUpdate(patch, expected)
      : toDocument(schema, expected)),
    ...key,
    ...routing
  }
  const written = await send(context, [document], version, seen)
  if (written === CONTENDED) return CONTENDED
  const isUnknown = (name: string): boolean =>
    patch !== undefined && (Object.hasOwn(patch.modifiers, name) || !(seen || Object.hasOwn(expected, name)))
  return call.bulk ? expected : readBack(context, call.query, id, written, expected, isUnknown)
}

/** @param picked The document as a search has just found it. Otherwise it is read here, if anything depends on it. */
function writeDocument(
  context: Context,
  call: RecordCall,
  id: unknown,
  action: Action,
  picked?: Row
): Promise<Row | undefined> {
  const { query } = call
  // A computed value that Solr refuses must fail the call before it writes.
  const { places, kind } = context.schema.core.topology
  const isRouted = places !== undefined || kind === 'hidden'
  const needsNoRead =
    !isRouted &&
    !call.multi &&
    query.where.op === 'eq' &&
    !query.select &&
    Object.keys(query.filters).length === 0 &&
    !context.options.defaultParams?.fq
  const isSelfContained =
    'replacement' in action ||
    ('patch' in action &&
      action.patch.changes.length > 0 &&
      !bringsField(context, action.patch) &&
      action.patch.changes.every(({ op }) => op !== 'inc'))
  const attempt = async (isFirstTry: boolean): Promise<Row | undefined | typeof CONTENDED> => {
    if (needsNoRead && isSelfContained) {
      const written = await writeAtVersion(context, call, id, undefined, action)
      return written === CONTENDED ? undefined : written
    }
    const seen = (isFirstTry && !isRouted && picked) || (await latest(context, query, id))
    return seen && writeAtVersion(context, call, id, seen, action)
  }
  return untilUncontended(attempt, { turn: [context.core, String(id)] })
}

/** Refuses keys that would make a write take other documents than its caller meant. */
export function checkSearchKeys({ options }: Context, { query: { filters }, multi }: RecordCall): void {
  if (groups({ ...options.defaultParams, ...(filters.$params as Row | undefined) }))
    throw unsupported('grouping in a write')
  if (!multi) return
  if ('$suggest' in filters) throw invalid('$suggest is no condition, so a multi write can not take it')
  const isBlank = (value: unknown): boolean =>
    value === null || (typeof value === 'string' && value.trim() === '')
  const blank = ['$search', '$filter'].find((key) => [filters[key]].flat().some(isBlank))
  if (blank) throw invalid(`${blank} is empty, so it would let a multi write take every record`)
}

/** Applies an action to a call's matches, and returns them as it left them. */
export async function write(context: Context, call: RecordCall, action: Action): Promise<Row[]> {
  const { query, key } = call
  if (key)
    return [await writeDocument(context, call, key[0], action)].filter((record) => record !== undefined)
  const { documents } = await search(context, query, true, { fields: wholeDocument(query), facet: undefined })
  if (documents.length === 0) return []
  const idKey = query.idFields[0]!.key
  return thenCommit(context, (uncommitted) =>
    writeEach(call, documents, CONCURRENCY, (document) =>
      writeDocument(uncommitted, call, decode(context.schema, document)[idKey], action, document)
    )
  )
}
