import { MemoryService } from 'rachis/memory'
import type { City } from '../cities.js'
import type { Open } from './database.js'

// Without a table to tell the types, `fields` does, so that `population[$gt]=100000` compares numbers.
export const open: Open = async (_url, options) => ({
  cities: new MemoryService<City>({
    ...options,
    fields: {
      id: 'integer',
      name: 'string',
      country: 'string',
      population: 'integer',
      latitude: 'number',
      longitude: 'number',
      capital: 'boolean'
    },
    indexes: ['country', 'population']
  })
})
