import { BadRequest } from '@feathersjs/errors'
import type { HookContext } from '@feathersjs/feathers'

const MOST_PEOPLE = 100_000_000

/** Refuses values that no city could have. The adapter checks the types. */
export function checkCity({ data }: HookContext): void {
  for (const { name, country, population } of [data].flat().filter(Boolean)) {
    if (name !== undefined && !String(name ?? '').trim()) throw new BadRequest('A city needs a name')
    if (country !== undefined && !/^[A-Z]{2}$/.test(country))
      throw new BadRequest('A country is a code of two letters, such as PT')
    if (population !== undefined && !(/^\d+$/.test(String(population)) && population <= MOST_PEOPLE))
      throw new BadRequest(`A population is a whole number from 0 to ${MOST_PEOPLE.toLocaleString('en')}`)
  }
}
