// The statements from which writes are made.
import { adapterError, type Field, type Row } from '@rachis/adapter-commons'
import { chunks, valueKey } from '@rachis/adapter-commons/kit'
import { allOf } from './compile/filter.js'
import type { Pipeline } from './compile/pipeline.js'
import type { Context } from './context.js'
import { BSON } from './driver.js'
import type { ParsedQuery } from './parsed.js'
import { read } from './read.js'
import { readMatch, readMatches } from './unchanged.js'

export type Update = Row | Row[]

export interface Updating {
  readonly update: Update
  /** For a write by id: filters, on one path each, for the documents that it must leave alone. */
  readonly unless?: readonly Row[] | undefined
  /** For a multi write whose update depends on how each match stores these keys. */
  readonly each?: { readonly keys: readonly string[]; updateFor(stored: Row): Update }
}

/** What to do with each match. */
export type Action = Updating | { readonly replacement: Row } | { readonly remove: true }

export const CHUNK = 10_000
const ANY = { name: '', key: '', path: [] }

export async function writeOne(
  context: Context,
  filter: Row,
  action: Action,
  projection?: Row
): Promise<Row | undefined> {
  const { collection, driver } = context
  const options = {
    ...driver,
    returnDocument: 'after',
    includeResultMetadata: false,
    ...(projection && { projection })
  } as const
  if ('update' in action) {
    const { each } = action
    const update = each ? each.updateFor(await readMatch(context, filter, each.keys)) : action.update
    return (await collection.findOneAndUpdate(filter, update, options)) ?? undefined
  }
  if ('remove' in action) return (await collection.findOneAndDelete(filter, options)) ?? undefined
  return (await collection.findOneAndReplace(filter, action.replacement, options)) ?? undefined
}

/** @returns How many documents it matched. */
export async function updateMany(context: Context, filter: Row, { update, each }: Updating): Promise<number> {
  const { collection, driver } = context
  if (!each) return (await collection.updateMany(filter, update, driver)).matchedCount
  const alike = new Map<string, { update: Update; documents: Row[] }>()
  for await (const stored of readMatches(context, filter, each.keys)) {
    const own = each.updateFor(stored)
    const key = Buffer.from(BSON.serialize({ own })).toString('latin1')
    if (!alike.has(key)) alike.set(key, { update: own, documents: [] })
    alike.get(key)!.documents.push({ _id: stored._id })
  }
  let matched = 0
  for (const group of alike.values()) {
    for (const chunk of chunks(group.documents, CHUNK))
      matched += await updateMany(context, allOf([filter, byIds(chunk)]), group)
  }
  return matched
}

export async function writeMany(context: Context, filter: Row, action: Action): Promise<void> {
  const { collection, driver } = context
  if ('update' in action) await updateMany(context, filter, action)
  else if ('remove' in action) await collection.deleteMany(filter, driver)
  else await writeOne(context, filter, action)
}

export function byIds(documents: readonly Row[]): Row {
  return {
    _id: documents.length === 1 ? { $eq: documents[0]!._id } : { $in: documents.map(({ _id }) => _id) }
  }
}

export function keyOf({ _id }: Row): unknown {
  return valueKey(ANY, _id)
}

export function keyOfId(idFields: readonly Field[], record: Row): unknown {
  return valueKey(
    ANY,
    idFields.map((field) => valueKey(field, record[field.key]))
  )
}

/** Reads a write's matches: whole, or as far as their ids. A pipeline may give one several times. */
export async function pick(
  context: Context,
  filter: Row,
  query: ParsedQuery,
  whole: boolean
): Promise<Row[]> {
  const { pipeline } = context
  const select = pipeline
    ? undefined
    : whole
      ? query.select && withId(query)
      : { keep: true, fields: query.idFields }
  const found = await read(context, filter, { ...query, select })
  if (!pipeline) return found
  if (found.some(({ _id }) => _id === undefined))
    throw adapterError('internal', 'A pipeline for a write must keep _id')
  return [...new Map(found.map((document) => [keyOf(document), document])).values()]
}

/** A selection that leaves `_id` in, which beside a custom id it need not. */
function withId({ select }: ParsedQuery): ParsedQuery['select'] {
  return select!.keep ? select : { keep: false, fields: select!.fields.filter(({ name }) => name !== '_id') }
}

/** The pipeline as far as it shapes records, and does not choose among them. */
function withoutMatches({ before, after }: Pipeline): Pipeline {
  const shapes = (stage: Row): boolean => !('$match' in stage)
  return { before: before.filter(shapes), after: after.filter(shapes) }
}

/**
 * Reads written documents again, in their order. A pipeline may hide fields, so a document that it no longer
 * gives comes back through its other stages, or else as its id alone.
 */
export async function readBack(
  context: Context,
  query: ParsedQuery,
  written: readonly Row[]
): Promise<Row[]> {
  const { pipeline } = context
  const { idFields } = query
  const unpaged: ParsedQuery = {
    ...query,
    select: query.select && withId(query),
    sort: [],
    skip: 0,
    limit: undefined
  }
  const idKey = (document: Row): unknown => keyOfId(idFields, document)
  const [found, foundWithoutId] = [new Map<unknown, Row>(), new Map<unknown, Row>()]
  const shown = (document: Row): Row | undefined =>
    found.get(keyOf(document)) ?? foundWithoutId.get(idKey(document))

  for (const reading of pipeline
    ? [context, { ...context, pipeline: withoutMatches(pipeline) }]
    : [context]) {
    for (const chunk of chunks(
      written.filter((document) => !shown(document)),
      CHUNK
    )) {
      for (const document of await read(reading, byIds(chunk), unpaged)) {
        if (document._id === undefined) foundWithoutId.set(idKey(document), document)
        else found.set(keyOf(document), document)
      }
    }
  }
  const idAlone = (document: Row): Row => Object.fromEntries(idFields.map(({ key }) => [key, document[key]]))
  return written.flatMap<Row>((document) => shown(document) ?? (pipeline ? idAlone(document) : []))
}
