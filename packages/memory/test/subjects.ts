import { MemoryService } from '../src/index.js'

export function makeMemory(table, options, Service = MemoryService) {
  return new Service({ fields: table.fields, unique: table.unique, ...options })
}

export const subjects = [
  { name: 'memory', makeService: (table, options) => makeMemory(table, options) },
  {
    name: 'memory, indexed',
    makeService: (table, options) =>
      makeMemory(table, {
        indexes: [...Object.keys(table.fields), ...(table.fields.meta ? ['meta.size', 'meta.list.1'] : [])],
        ...options
      })
  }
]
