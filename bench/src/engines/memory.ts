import { MemoryService as Replaced } from '@feathersjs/memory'
import { MemoryService } from 'rachis/memory'
import { FIRST_NEW_ID } from '../cities.js'
import { OPTIONS, type Open, type Untyped } from './engine.js'

/** There is no driver, and so no floor. */
export const open: Open = async (_url, cities) => {
  const options = () => ({
    ...OPTIONS,
    startId: FIRST_NEW_ID,
    store: Object.fromEntries(cities.map((city) => [city.id, { ...city }]))
  })
  const replaced: Untyped = new Replaced(options())
  const rachis = new MemoryService({ ...options(), indexes: ['country', 'population'] })
  let removedUpTo = FIRST_NEW_ID
  return {
    subjects: { replaced, rachis },
    async reset() {
      while (removedUpTo < replaced._uId) delete replaced.store[removedUpTo++]
      await rachis._remove(null, { query: { id: { $gte: FIRST_NEW_ID } }, bulk: true })
    },
    close: async () => undefined
  }
}
