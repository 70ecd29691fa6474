import { fingerprint, hasValue, isRow, isSame, type Row } from '@rachis/adapter-commons/live'
import type { ServiceOptions } from './types.js'

/** An id as text, so that `1` and the `'1'` of a route name one record. */
export function idKey(id: unknown): string {
  if (Array.isArray(id)) return id.map(idKey).join()
  if (id instanceof Date) return id.toJSON()
  return isRow(id) || id instanceof ArrayBuffer ? fingerprint(id) : String(id)
}

function rankOf(version: unknown): number {
  return typeof version === 'string' && Number.isNaN(Number(version))
    ? Date.parse(version)
    : Number(version ?? NaN)
}

/** What the store knows about the records of one service. */
export class Records {
  /** The keys that every whole record has had. An event without one of them shows only a part of its record. */
  commonKeys: readonly string[] | undefined
  readonly #idField: ServiceOptions['idField']
  /** The default id field, once a record has shown which it is. */
  #usualId = 'id'

  /** @param ownId The `id` of a service in this process. */
  constructor(
    readonly options: ServiceOptions,
    ownId: string | readonly string[] | undefined
  ) {
    this.#idField = options.idField ?? ownId
  }

  get idNames(): readonly string[] {
    const idField = this.#idField
    return idField === undefined || typeof idField === 'function' ? [this.#usualId] : [idField].flat()
  }

  /** Absent for a value that is no record with an id. */
  keyOf(record: unknown): string | undefined {
    if (typeof record !== 'object' || record === null) return undefined
    const idField = this.#idField
    const row = record as Row
    if (typeof idField === 'object')
      return idField.every((name) => hasValue(row[name]))
        ? idKey(idField.map((name) => row[name]))
        : undefined
    if (row.id === undefined && row._id !== undefined) this.#usualId = '_id'
    const id =
      typeof idField === 'function'
        ? idField(row)
        : idField === undefined
          ? (row.id ?? row._id)
          : row[idField]
    return hasValue(id) ? idKey(id) : undefined
  }

  /** Above 0 when the first is a later version of a record than the second. It is NaN when they do not tell. */
  compareVersions(a: Row, b: Row): number {
    const { versionField: field } = this.options
    if (field === undefined) return NaN
    return typeof field === 'function'
      ? rankOf(field(a)) - rankOf(field(b))
      : rankOf(a[field]) - rankOf(b[field])
  }

  /** New rows, in which each that equals a known one is that object. */
  reuse(rows: readonly Row[], known: (key: string) => Row | undefined): Row[] {
    return rows.map((row) => {
      const key = this.keyOf(row)
      const earlier = key === undefined ? undefined : known(key)
      return earlier && isSame(earlier, row) ? earlier : row
    })
  }
}

/** Those of the keys that each of these records has as well. */
export function keysInAll(
  rows: readonly Row[],
  keys: readonly string[] | undefined
): readonly string[] | undefined {
  return (keys ?? (rows[0] && Object.keys(rows[0])))?.filter((key) => rows.every((row) => key in row))
}
