// `params.mongodb` is written for one statement, but a call may take several.
import { project, type Row, type Schema } from '@rachis/adapter-commons'
import type { FindOptions } from 'mongodb'
import type { RecordCall } from './parsed.js'

const SHARED = ['session', 'maxTimeMS', 'timeoutMS', 'signal', 'comment']

/** The part of `params.mongodb` that also holds for Rachis's own look-ups. A `hint` or a `projection` would not suit them. */
export function lookUpOptions(driver: Row): FindOptions {
  return Object.fromEntries(
    SHARED.flatMap((name) => (driver[name] === undefined ? [] : [[name, driver[name]]]))
  )
}

/** A multi write applies `limit` and `skip` once, to pick its matches, and needs their `_id` in any case. */
export function forMultiWrite<Call extends RecordCall, Place extends { driver: Row }>(
  context: Place,
  call: Call
): [Place, Call] {
  const { limit = 0, skip = 0, projection, ...rest } = context.driver as FindOptions
  if (!call.multi || (!limit && !skip && !projection)) return [context, call]
  const { query } = call
  const { _id, ...others } = projection ?? {}
  const driver = projection ? { ...rest, projection: _id ? projection : others } : rest
  const paged = { ...query, limit: query.limit ?? (Math.abs(limit) || undefined), skip: query.skip || skip }
  return [
    { ...context, driver },
    { ...call, query: paged }
  ]
}

/** The paths that the projection keeps or drops. It is `undefined` for one that computes or picks members. */
function plainProjection({ projection }: Row): { keep: boolean; paths: string[] } | undefined {
  const entries = Object.entries(projection ?? {})
  const isPlain = ([path, flag]: [string, unknown]): boolean =>
    !path.includes('$') && [0, 1, false, true].includes(flag as never)
  if (entries.length === 0 || !entries.every(isPlain)) return undefined
  const keep = entries.some(([path, flag]) => flag && (path !== '_id' || entries.length === 1))
  const paths = entries.filter(([, flag]) => Boolean(flag) === keep).map(([path]) => path)
  return { keep, paths: keep && !Object.hasOwn(projection!, '_id') ? ['_id', ...paths] : paths }
}

/** Applies the projection to documents that no statement has read with it. */
export function projected(driver: Row, schema: Schema, documents: Row[]): Row[] {
  const plain = plainProjection(driver)
  if (!plain) return documents
  return project(documents, {
    keep: plain.keep,
    fields: plain.paths.flatMap((path) => schema.field(path) ?? [])
  })
}

/** True when the projection leaves a top-level field out of every record. */
export function hides(driver: Row, key: string): boolean {
  const plain = plainProjection(driver)
  if (!plain) return false
  return plain.keep ? !plain.paths.some((path) => path.split('.')[0] === key) : plain.paths.includes(key)
}
