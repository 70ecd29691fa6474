import type { Row } from '@rachis/adapter-commons'
import { isRow, own, type Untyped } from '@rachis/adapter-commons/kit'
import pluralize from 'pluralize'
import { HashIndex } from '../join.js'

/** Collections by name: lists of records with an `id`, or objects of records by id. */
export type Graph = Record<string, readonly Untyped[] | Record<string, Untyped>>

/** The collection and id that a value refers to, if it is a reference. `key` is the field that holds it. */
type Reads = (value: unknown, key: string) => [collection: string, id: unknown] | undefined

function populateLazily(depth: number, graph: Graph, entry: unknown, reads: Reads): unknown {
  if (!(depth >= 0)) throw new Error('The depth must be a number, 0 or more')
  const indexes = new Map<string, HashIndex<Row>>()
  const find = (name: string, id: unknown): unknown => {
    const collection = own(graph, name)
    if (!Array.isArray(collection)) return isRow(collection) ? own(collection, String(id)) : undefined
    if (!indexes.has(name)) indexes.set(name, new HashIndex<Row>(collection, (record) => [record.id]))
    return indexes.get(name)!.get([id])[0]
  }

  const view = (value: unknown, key: string, left: number): unknown => {
    if (left === 0) return value
    if (Array.isArray(value)) return value.map((member) => view(member, key, left))
    const reference = reads(value, key)
    // A reference to nothing stays as it is.
    const target = reference && find(...reference)
    if (reference) return target === undefined ? value : view(target, '', left - 1)
    if (!isRow(value)) return value
    const lazy = {}
    for (const name of Object.keys(value)) {
      const set = (result: unknown): unknown => {
        Object.defineProperty(lazy, name, { value: result, writable: true })
        return result
      }
      Object.defineProperty(lazy, name, {
        enumerable: true,
        configurable: true,
        get: () => set(view(value[name], name, left)),
        set
      })
    }
    return lazy
  }
  return view(entry, '', depth)
}

/** A copy of the entry in which `{ $ref: 'people', id }` reads as that record, up to `depth` references away. */
export function populateByReference(depth: number, graph: Graph, entry: unknown): Untyped {
  return populateLazily(depth, graph, entry, (value) =>
    isRow(value) && typeof value.$ref === 'string' && 'id' in value ? [value.$ref, value.id] : undefined
  )
}

/** The same for ids under a key that names a collection, in the plural or the singular: `stories`, `person`. */
export function populateByConvention(depth: number, graph: Graph, entry: unknown): Untyped {
  const collections = new Map(
    Object.keys(graph).flatMap((name) => [
      [pluralize.singular(name), name] as const,
      [pluralize.plural(name), name] as const
    ])
  )
  return populateLazily(depth, graph, entry, (value, key) => {
    const name = Object.hasOwn(graph, key) ? key : collections.get(key)
    return name !== undefined && (typeof value === 'string' || typeof value === 'number')
      ? [name, value]
      : undefined
  })
}
