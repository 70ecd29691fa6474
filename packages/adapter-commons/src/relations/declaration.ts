import { adapterError, quoted } from '../errors.js'
import { isRow, type Row } from '../objects.js'
import type { Untyped } from '../untyped.js'

/** Conditions that related records must meet, or a function that makes them from the call's params. */
export type RelationQuery = Row | ((params: Untyped) => Row | undefined | Promise<Row | undefined>)

/** A relation through which queries may filter. The same object can be given to `rachis/populate`. */
export interface Relation {
  /** The path of the related service, or the service itself. */
  service: string | { find(params?: Untyped): Promise<unknown> }
  /** The field of this record that holds the key, or the keys. */
  keyHere: string
  /** The field of the related record that holds it. */
  keyThere: string
  /** `false` for one related record. The default is a list. */
  asArray?: boolean
  /** The only fields, and relations, of the related service that a query may name. */
  fields: readonly string[]
  /** Records that do not match it count as unrelated. */
  query?: RelationQuery
  /** For many to many: the service of the links, and its fields that hold the keys of this side and of the other. */
  through?: Pick<Relation, 'service' | 'keyHere' | 'keyThere' | 'query'>
}

/** The `relations` option: each relation by the name that queries use for it. */
export type Relations = Readonly<Record<string, Relation>>

function problemOfLink({ service, keyHere, keyThere, query }: Row): string | undefined {
  if (typeof service !== 'string' && typeof (service as Row | undefined)?.find !== 'function')
    return 'needs a `service`: a path, or the service itself'
  if (typeof keyHere !== 'string' || typeof keyThere !== 'string') return 'needs `keyHere` and `keyThere`'
  if (query !== undefined && typeof query !== 'function' && !isRow(query))
    return 'takes an object or a function as its `query`'
  return undefined
}

function problemOf(name: string, relation: unknown): string | undefined {
  if (/^\$|\./.test(name)) return 'needs a name without a dot or a leading $'
  if (!isRow(relation)) return 'must be an object'
  const { fields, through } = relation
  if (!Array.isArray(fields) || !fields.every((field) => typeof field === 'string'))
    return 'needs `fields`: the names that queries may filter by'
  const ofThrough = through === undefined ? undefined : problemOfLink(isRow(through) ? through : {})
  return problemOfLink(relation) ?? (ofThrough && `has a \`through\` that ${ofThrough}`)
}

/** A malformed relation should fail at start-up, not at the first query that names it. */
export function checkRelations(relations: Relations = {}): void {
  for (const [name, relation] of Object.entries(relations)) {
    const problem = problemOf(name, relation)
    if (problem) throw new Error(`The relation ${quoted(name)} ${problem}`)
  }
}

/** The conditions of a relation's `query` for one call. */
export async function scopeOf(
  { query, keyHere = '' }: Partial<Pick<Relation, 'query' | 'keyHere'>>,
  params: object
): Promise<Row> {
  const scope: unknown = typeof query === 'function' ? await query(params) : query
  if (scope === undefined || isRow(scope)) return scope ?? {}
  throw adapterError(
    'internal',
    `The \`query\` of the relation by ${quoted(keyHere)} must give an object, or undefined for no conditions`
  )
}
