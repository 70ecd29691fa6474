import type { Capabilities } from '@rachis/adapter-commons'

export const CAPABILITIES: Capabilities = Object.freeze({
  transactions: false,
  atomicMulti: true,
  uniqueFields: true,
  compositeIds: true,
  json: true,
  objectEquality: true,
  arrayContains: true,
  zeroId: true,
  emptyId: true,
  replacingUpsert: true,
  relationFilters: true,
  relationWrites: false,
  relationSorts: false,
  aggregates: true
})
