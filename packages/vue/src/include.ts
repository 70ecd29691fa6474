// Fetches the related records that a list needs, in batches, and keeps those queries live.
import { adapterError, quoted, type Row } from '@rachis/adapter-commons/live'
import { idKey } from '@rachis/client/internal'
import * as Vue from 'vue'
import type { Model } from './records/model.js'
import type { Service } from './service.js'
import { Watched } from './watched.js'

/** So many keys still fit into a URL. */
const BATCH = 100
/** Each batch may be a subscription, of which a server allows a connection only so many. */
const MOST_SMALL_BATCHES = 10

/** The keys that are wanted in one field of one service. */
interface Need {
  readonly service: Service
  readonly field: string
  readonly wanted: Set<string>
  readonly missing: Map<string, unknown>
}

interface Batch {
  readonly need: string
  readonly keys: readonly string[]
  readonly watched: Watched
}

export class Includes {
  readonly batches: Vue.ShallowRef<readonly Batch[]> = Vue.shallowRef([])
  #wasOffline: boolean | undefined

  constructor(
    private readonly service: Service,
    private readonly source: () => {
      items: readonly Model[]
      paths: readonly string[]
      params: Row | undefined
      isOffline?: boolean
    }
  ) {}

  /** Reads what the items need now. An effect that calls it runs again when that changes. */
  needs(): Map<string, Need> {
    const { items, paths, params, isOffline } = this.source()
    this.#wasOffline ||= isOffline
    const needs = new Map<string, Need>()
    for (const path of paths) {
      let [service, records] = [this.service, items]
      for (const name of path.split('.')) {
        const relation = service.table.relations.get(name)
        if (!relation)
          throw adapterError('invalid', `${quoted(service.path)} has no relation ${quoted(name)} to include`)
        const { keyThere: field } = relation.declared
        service = service.home.serviceOf(relation.declared.service)
        const id = `${service.path} ${field}`
        const need = needs.get(id) ?? { service, field, wanted: new Set(), missing: new Map() }
        needs.set(id, need)
        // Where events were missed, or the server may send none, every record needs a query.
        const trustsStore =
          !this.#wasOffline &&
          service.table.isId(field) &&
          !(params?.server ?? service.collection.records.options.server)
        for (const key of records.flatMap((record) => relation.keysHere(record))) {
          need.wanted.add(idKey(key))
          if (!trustsStore || !service.table.instances.has(idKey(key))) need.missing.set(idKey(key), key)
        }
        records = [...new Set(records.flatMap((record) => relation.of(record)))]
      }
    }
    return needs
  }

  meet(needs: Map<string, Need>): void {
    const earlier = this.batches.value
    const server = this.source().params?.server
    let batches = earlier.filter(({ need, keys }) => keys.some((key) => needs.get(need)?.wanted.has(key)))
    const small = batches.filter(({ keys }) => keys.length < BATCH)
    if (small.length > MOST_SMALL_BATCHES + needs.size)
      batches = batches.filter((batch) => !small.includes(batch))
    const kept = batches.length
    for (const [need, { service, field, missing }] of needs) {
      const asked = new Set(batches.flatMap((batch) => (batch.need === need ? batch.keys : [])))
      // In order, so that the browser makes the same queries as the server did.
      const open = [...missing.keys()].filter((key) => !asked.has(key)).sort()
      while (open.length > 0) {
        const keys = open.splice(0, BATCH)
        const query = { [field]: { $in: keys.map((key) => missing.get(key)) }, $limit: BATCH }
        const params = { query, allPages: true, ...(server !== undefined && { server }) }
        batches.push({ need, keys, watched: new Watched(service, { method: 'find', params }) })
      }
    }
    for (const batch of earlier) if (!batches.includes(batch)) batch.watched.stop()
    if (batches.length > kept || kept < earlier.length) this.batches.value = batches
  }

  /** Resolves once every level is loaded. On a server no watcher does this. */
  async load(isStopped: () => boolean): Promise<void> {
    for (let loaded; !isStopped(); await Promise.all(loaded.map(({ watched }) => watched.live.load()))) {
      this.meet(this.needs())
      if (loaded === this.batches.value) return
      loaded = this.batches.value
    }
  }
}
