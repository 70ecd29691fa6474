export { live } from './live.js'
export type { LiveOptions, LiveState } from './types.js'
