export { denormalizeAndUpsert, type DenormalizeHook, type DenormalizeOptions } from './denormalize.js'
export { searchkit } from './searchkit.js'
export type * from './types.js'
