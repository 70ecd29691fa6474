export { rx } from './rx.js'
export { SubsManager } from './subs-manager.js'
export type { ListStrategy, Options, ReactiveService } from './types.js'
