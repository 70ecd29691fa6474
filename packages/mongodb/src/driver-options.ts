// `params.mongodb` is written for one statement, but a call may take several.
import { project, type Row } from '@rachis/adapter-commons'
import type { FindOptions } from 'mongodb'
import type { Context } from './context.js'
import type { RecordCall } from './parsed.js'

const SHARED = ['session', 'maxTimeMS', 'timeoutMS', 'signal', 'comment']

/** The part of `params.mongodb` that also holds for Rachis's own look-ups. A `hint` or a `projection` would not suit them. */
export function lookUpOptions(driver: Row): FindOptions {
  return Object.fromEntries(
    SHARED.flatMap((name) => (driver[name] === undefined ? [] : [[name, driver[name]]]))
  )
}

/** True for a projection that does more than exclude fields. */
export function keepsOnlySome({ projection }: Row): boolean {
  return Object.values(projection ?? {}).some((kept) => kept !== 0 && kept !== false)
}

/** For reading the documents that a write picks or has written: all of them, and each with its `_id`. */
export function withIdShown(context: Context): Context {
  const { limit: _limit, skip: _skip, projection, ...rest } = context.driver as FindOptions
  const { _id, ...others } = projection ?? {}
  return { ...context, driver: projection ? { ...rest, projection: _id ? projection : others } : rest }
}

/** A multi write applies `limit` and `skip` once, to pick its matches. */
export function forMultiWrite<Call extends RecordCall>(context: Context, call: Call): [Context, Call] {
  const { limit = 0, skip = 0, projection } = context.driver as FindOptions
  if (!call.multi || (!limit && !skip && !projection)) return [context, call]
  const { query } = call
  const paged = { ...query, limit: query.limit ?? (Math.abs(limit) || undefined), skip: query.skip || skip }
  return [withIdShown(context), { ...call, query: paged }]
}

/** Takes out the fields that the projection excludes, also where `$select` has taken its place in the statement. */
export function withoutExcluded({ driver, schema, pipeline }: Context, documents: Row[]): Row[] {
  if (!driver.projection || pipeline) return documents
  const excluded = Object.entries(driver.projection).filter(([, kept]) => kept === 0 || kept === false)
  const fields = excluded.flatMap(([name]) => schema.field(name) ?? [])
  return fields.length > 0 ? project(documents, { keep: false, fields }) : documents
}
