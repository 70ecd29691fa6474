// Where a document with a given id can be. On SolrCloud the id alone may not say.
import type { Row } from '@rachis/adapter-commons'
import { reasonOf } from '@rachis/adapter-commons/kit'
import type { HttpClient } from './client.js'

/** Some shards of one collection. */
export interface Place {
  readonly collection: string
  /** The shards to ask. Absent where the id picks one. */
  readonly shards?: string | undefined
  /** The field whose value picks the shard. */
  readonly routerField?: string | undefined
  /** The name of the shard, where only the writer picks it. */
  readonly route?: string
}

export interface Topology {
  /** With `hidden`, the user may not ask. */
  readonly kind: 'core' | 'cloud' | 'hidden'
  /** Set when an id can be in several places: behind an alias, or under a router that does not go by it. */
  readonly places?: readonly Place[]
}

interface Collection {
  readonly router: { readonly name: string; readonly field?: string }
  readonly shards: Record<string, { readonly state: string }>
}

function placesIn(collection: string, { router, shards }: Collection): Place[] {
  const active = Object.keys(shards).filter((name) => shards[name]!.state === 'active')
  if (router.field) return [{ collection, shards: active.join(), routerField: router.field }]
  return router.name === 'implicit'
    ? active.map((name) => ({ collection, shards: name, route: name }))
    : [{ collection }]
}

/** @param name As it stands in a URL. */
export async function describeTopology(client: HttpClient, name: string): Promise<Topology> {
  try {
    const params = { action: 'CLUSTERSTATUS', collection: decodeURIComponent(name) }
    const { cluster } = await client.get('/admin/collections', { params })
    const places = Object.entries<Collection>(cluster.collections).flatMap((entry) => placesIn(...entry))
    return places.length > 1 || places[0]?.shards ? { kind: 'cloud', places } : { kind: 'cloud' }
  } catch (error) {
    const reason = reasonOf(error)
    if (reason === 'unavailable' || reason === 'timeout') throw error
    // A single core answers that it is no cloud.
    return { kind: reason === 'invalid' ? 'core' : 'hidden' }
  }
}

const found = new WeakMap<Row, Place>()

export function notePlace(document: Row, place: Place | undefined): Row {
  if (place) found.set(document, place)
  return document
}

/** Where a document was read, if its id does not say. */
export function placeOf(document: Row | undefined): Place | undefined {
  return document && found.get(document)
}
