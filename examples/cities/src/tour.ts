import type { City } from './cities.js'
import type { Country } from './countries.js'

const QUERIES = [
  ["Portugal's cities of more than 100,000", 'country=PT&population[$gt]=100000&$sort[population]=-1'],
  ['The largest capitals', 'capital=true&$sort[population]=-1&$limit=3'],
  [
    "Names like 'são j…', in any case",
    'country=BR&name[$ilike]=s%C3%A3o%20j%25&$sort[population]=-1&$limit=3'
  ],
  ['An operator that this service does not allow', 'name[$regex]=^Lis']
] as const

type Reply =
  { total: number; data: (City & { countryInfo: Country | null })[] } | { code: number; message: string }

/** Asks the running app a few things over REST, and prints each question as a command with its answer. */
export async function showTour(origin: string): Promise<void> {
  for (const [title, query] of QUERIES) {
    const url = `${origin}/cities?${query}`
    const reply = (await (await fetch(url)).json()) as Reply
    // Without -g, curl takes brackets for a pattern of its own.
    console.log(`\n${title}\n  curl -g '${url}'`)
    if ('code' in reply) {
      console.log(`    ${reply.code} ${reply.message}`)
      continue
    }
    for (const { name, country, countryInfo, population } of reply.data) {
      console.log(
        `    ${name.padEnd(24)} ${country} ${population.toLocaleString('en').padStart(11)}  ${countryInfo?.name ?? ''}`
      )
    }
    console.log(`    (${reply.data.length} of ${reply.total})`)
  }
}
