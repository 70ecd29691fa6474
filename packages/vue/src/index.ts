export { FeathersVuexFormWrapper, FeathersVuexInputWrapper } from './components/forms.js'
export { FeathersVuexPagination } from './components/pagination.js'
export { FeathersVuexCount, FeathersVuexFind, FeathersVuexGet } from './components/queries.js'
export { createFeathersStore } from './plugin.js'
export type { Model, SaveParams } from './records/model.js'
export { reduceInstance, useFeathersStore } from './store.js'
export type {
  FeathersStore,
  FeathersStoreOptions,
  Instance,
  ListParams,
  RecordOptions,
  Relation,
  ServiceStore
} from './types.js'
export { useFind, type UseFind, type UseFindOptions } from './use-find.js'
export { useGet, type UseGet, type UseGetOptions } from './use-get.js'

// For code that was written for the replaced packages. A bundler drops what an app does not import.
export { feathersSync } from './legacy/feathers-sync.js'
export {
  feathersVuex,
  models,
  type FeathersVuexOptions,
  type ServicePluginOptions
} from './legacy/feathers-vuex.js'
