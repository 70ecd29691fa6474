// Shows writes that are under way on top of a result. The result itself never has them, so taking one back is
// just leaving it out.
import {
  applyChangesWith,
  isRow,
  isSame,
  NO,
  YES,
  type Change,
  type Result,
  type Row
} from '@rachis/adapter-commons/live'
import { placeAmong } from './meaning.js'
import type { Host } from './source.js'

export interface Pending {
  readonly method: 'create' | 'update' | 'patch' | 'remove'
  /** For a new record without an id, this is its temporary one. */
  readonly key: string
  readonly data: Row
  readonly route?: unknown
  /** The record as the server last showed it before this write. A new one has its id alone. */
  base: Row | undefined
  /** The records that had a new one's data already, and so are not that one. */
  readonly twins?: ReadonlySet<string | undefined>
  /** The server's reply, while some query has yet to show it. */
  reply?: Row | undefined
}

const OPERATORS = new Map<string, 'set' | 'unset' | 'inc'>([
  ['$set', 'set'],
  ['$unset', 'unset'],
  ['$inc', 'inc']
])

function toChange(op: 'set' | 'unset' | 'inc', [name, value]: [string, unknown]): Change[] {
  const [key, ...path] = name.split('.') as [string, ...string[]]
  if (value === undefined || [key, ...path].includes('__proto__')) return []
  return [{ op, field: { name, key, path }, value: op === 'inc' ? Number(value) : value }]
}

function changesIn(data: Row): Change[] {
  return Object.entries(data).flatMap(([name, value]) => {
    if (name[0] !== '$') return toChange('set', [name, value])
    const op = OPERATORS.get(name)
    return op && isRow(value) ? Object.entries(value).flatMap((entry) => toChange(op, entry)) : []
  })
}

/** Only the server knows what a sum with anything else gives. */
function sum(_field: unknown, current: unknown, amount: unknown): unknown {
  return typeof current === 'number' ? current + Number(amount) : current
}

/** A record after its pending writes, or `undefined` if they remove it. */
export function afterWrites(
  row: Row,
  writes: readonly Pending[],
  idNames: readonly string[]
): Row | undefined {
  // Sums start from the base, as the row may include some of the writes already.
  let computed = writes[0]!.base ?? row
  let shown = row
  for (const { method, data, reply } of writes) {
    if (method === 'remove') return undefined
    if (reply) shown = computed = reply
    else if (method !== 'patch')
      shown = computed = { ...data, ...Object.fromEntries(idNames.map((name) => [name, row[name]])) }
    else {
      try {
        const changes = changesIn(data)
        computed = applyChangesWith(sum, computed, changes)
        shown = { ...shown }
        for (const change of changes)
          if (change.op !== 'native') shown[change.field.key] = computed[change.field.key]
      } catch {
        // The server will refuse it too.
      }
    }
  }
  return shown
}

export function hasData(row: Row, data: Row): boolean {
  const json = (value: unknown): unknown => (value instanceof Date ? value.toJSON() : value)
  return Object.keys(data).every((name) => !(name in row) || isSame(json(row[name]), json(data[name])))
}

/** @param shown The rows that this function has made before, by key. They are kept where they are still right. */
export function withPending(
  result: Result,
  pending: readonly Pending[],
  host: Host,
  shown: Map<string, Row>
): Result {
  const { records, meaning, call } = host
  const byKey = new Map<string, Pending[]>()
  for (const write of pending) {
    if (write.method === 'create' && !isSame(write.route, call.params.route)) continue
    const key = records.keyOf(write.reply) ?? write.key
    byKey.set(key, [...(byKey.get(key) ?? []), write])
  }
  const rows = [...result.rows]
  const size = (result.pageSize ?? Infinity) * host.pages || 0
  const { $skip = 0, $after } = call.params.query ?? {}
  const claimed = new Set<Row>()
  let added = 0
  for (const [key, writes] of byKey) {
    const [first] = writes as [Pending]
    const at = rows.findIndex((row) => records.keyOf(row) === key)
    const held = rows[at]
    const isNew = first.method === 'create'
    const before = held ?? first.base
    if (!before || (!held && !result.isList)) continue
    if (!held && !isNew && meaning.test(before) !== NO) continue
    if (!held && first.twins && !first.reply) {
      // Its event can come before its reply.
      const isStored = (row: Row): boolean =>
        !claimed.has(row) && !first.twins!.has(records.keyOf(row)) && hasData(row, first.data)
      const stored = result.rows.find(isStored)
      if (stored && claimed.add(stored)) continue
    }
    const after = afterWrites(before, writes, records.idNames)
    const verdict = after ? meaning.test(after) : NO
    const stays = held
      ? after && (verdict !== NO || meaning.test(held) === NO)
      : isNew
        ? verdict !== NO
        : verdict === YES
    added += Number(Boolean(stays)) - Number(Boolean(held))
    if (held) rows.splice(at, 1)
    if (!stays) continue
    const row = meaning.select(after!)
    const kept = [held, shown.get(key)].find((known) => isSame(known, row)) ?? row
    shown.set(key, kept)
    const isPlaced = held && (!meaning.isSorted || meaning.hasSamePlace(held, after!))
    const place = isPlaced ? at : placeOf(rows, after!, isNew && !first.reply, host)
    const isOutside = (place === 0 && (Number($skip) > 0 || $after)) || place >= size
    if (held || !isOutside) rows.splice(place, 0, kept)
  }
  for (const key of shown.keys()) if (!byKey.has(key)) shown.delete(key)
  const { page } = result
  const total = typeof page?.total === 'number' && { total: page.total + added }
  return { ...result, rows: rows.slice(0, size), page: page && { ...page, ...total } }
}

/** What the server will give a new record, such as its id or its time, is taken to be the greatest so far. */
function placeOf(
  rows: readonly Row[],
  record: Row,
  isUnsaved: boolean,
  { meaning, records, call }: Host
): number {
  const [name, direction] = Object.entries(call.params.query?.$sort ?? {})[0] ?? [records.idNames[0]!, 1]
  const isUnknown = isUnsaved && (record[name] === undefined || records.idNames.includes(name))
  if (!isUnknown) return placeAmong(rows, record, meaning)
  return /^(-1|desc)$/i.test(String(direction)) ? 0 : rows.length
}
