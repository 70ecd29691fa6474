export { createStore } from './store.js'
export type {
  FindParams,
  GetParams,
  LiveList,
  LiveQuery,
  PageInfo,
  ServiceOptions,
  Snapshot,
  Store,
  StoreOptions,
  StoreService,
  WriteParams
} from './types.js'
