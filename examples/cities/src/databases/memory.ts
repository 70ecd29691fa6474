import { MemoryService } from 'rachis/memory'
import { FIELDS, type City } from '../cities.js'
import type { Open } from './database.js'

export const open: Open = async (_url, options) => ({
  name: 'memory',
  lacks: 'Memory keeps nothing: edits last until the server stops.',
  cities: new MemoryService<City>({
    ...options,
    fields: FIELDS,
    indexes: ['country', 'population']
  })
})
