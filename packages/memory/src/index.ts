export { memory, MemoryAdapter, MemoryService } from './service.js'
export type { MemoryServiceOptions, MemoryServiceStore } from './types.js'
