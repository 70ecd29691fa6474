export { FeathersAdapter, type Adapter, type EventHandlers, type FeathersAdapterOptions } from './adapter.js'
export {
  Figbird,
  type FigbirdOptions,
  type MutationDescriptor,
  type QueryDescriptor,
  type ServiceState
} from './figbird.js'
export {
  createHooks,
  FigbirdProvider,
  useFeathers,
  useFigbird,
  useFind,
  useGet,
  useMutation,
  useSearch
} from './hooks.js'
export { matcher } from './matcher.js'
export type { QueryRef } from './query.js'
export { createSchema, service, type Schema, type ServiceDefinition } from './schema.js'
export type * from './types.js'
