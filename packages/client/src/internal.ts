// What the Vue binding needs beyond the public store. It is no entry point.
export type { Collection } from './collection.js'
export { EVENTS, type EventName } from './events/feed.js'
export { listen } from './listen.js'
export { afterWrites } from './optimistic.js'
export { idKey } from './records.js'
export { openStore } from './store.js'
export { now } from './timers.js'
export type { RecordOf } from './types.js'
