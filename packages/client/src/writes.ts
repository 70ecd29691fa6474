// A write through the store.
import { adapterError, isRow, isTransient, type Row } from '@rachis/adapter-commons/live'
import type { Collection } from './collection.js'
import { connectionLost } from './link.js'
import { hasData, type Pending } from './optimistic.js'
import { idKey } from './records.js'
import type { WriteParams } from './types.js'

const EVENTS = { create: 'created', update: 'updated', patch: 'patched', remove: 'removed' } as const

export interface Write {
  readonly method: Pending['method']
  readonly id?: unknown
  readonly data?: unknown
}

let temporaryIds = 0

function pendingCreate(collection: Collection, data: Row): Pending {
  const { records, entries } = collection
  const key = records.keyOf(data)
  if (key !== undefined) return { method: 'create', key, data, base: data }
  const base = Object.fromEntries(
    records.idNames.map((name) => [name, data[name] ?? `temporary-${++temporaryIds}`])
  )
  const rows = [...entries.values()].flatMap(({ source }) =>
    source.result?.isList ? source.result.rows : []
  )
  const twins = new Set(rows.filter((row) => hasData(row, data)).map((row) => records.keyOf(row)))
  return { method: 'create', key: records.keyOf(base) ?? idKey(Object.values(base)), data, base, twins }
}

function toPending(collection: Collection, { method, id, data = {} }: Write): Pending[] {
  if (id === null)
    throw adapterError(
      'invalid',
      `An optimistic ${method} needs an id, as the store may not hold all matches`
    )
  if (collection.link.isDown) throw connectionLost(', so the optimistic write was not sent')
  // The caller may go on to change its object.
  if (method === 'create')
    return [data]
      .flat()
      .filter(isRow)
      .map((item) => pendingCreate(collection, { ...item }))
  const key = idKey(id)
  const earlier = collection.pending.find((write) => write.key === key)
  return isRow(data) ? [{ method, key, data: { ...data }, base: earlier?.base ?? collection.held(key) }] : []
}

/** The later writes to a record build on what an earlier one has returned. */
function confirm(collection: Collection, own: readonly Pending[], replies: readonly unknown[]): void {
  for (const [at, write] of own.entries()) {
    const reply = replies[at]
    if (!isRow(reply)) continue
    write.reply = write.method === 'patch' ? { ...write.base, ...reply } : reply
    for (const other of collection.pending) if (other.key === write.key) other.base = write.reply
  }
}

export async function write(
  collection: Collection,
  request: Write,
  given: WriteParams & Row = {}
): Promise<unknown> {
  const { optimistic, ...params } = given
  const { method, id, data } = request
  const { path, link, feed, entries, generation } = collection
  if (collection.pending.some(({ key, twins }) => twins && key === id))
    throw adapterError('invalid', 'This id is a temporary one. Wait until the record has been created')
  const own: Pending[] = optimistic
    ? toPending(collection, request).map((one) => ({ ...one, route: params.route }))
    : []
  if (own.length > 0) collection.setPending([...collection.pending, ...own])
  const overheard = feed.beginWrite()
  const args = [...(method === 'create' ? [] : [id]), ...(method === 'remove' ? [] : [data])]
  try {
    const result = await link.call(path, method, args, params)
    const replies = collection.generation === generation ? [result].flat() : []
    feed.endWrite(overheard, EVENTS[method], replies)
    // The reply of a bulk write does not tell what it has changed.
    if (params.bulk || collection.generation !== generation) feed.invalidate()
    confirm(collection, own, replies)
    const behind = [...entries.values()].flatMap(({ source, call }) =>
      own.length > 0 || call.options.server ? (source.catchUp() ?? []) : []
    )
    if (behind.length > 0) await Promise.all(behind)
    return result
  } catch (error) {
    feed.endWrite(overheard, EVENTS[method], [])
    const mayHaveWritten = isTransient(error) || (error as { data?: { written?: unknown } }).data?.written
    if (mayHaveWritten) feed.invalidate()
    throw error
  } finally {
    if (own.length > 0) collection.setPending(collection.pending.filter((other) => !own.includes(other)))
    collection.notifier.flush()
  }
}
