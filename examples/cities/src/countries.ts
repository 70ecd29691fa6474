import { MemoryService } from 'rachis/memory'

export interface Country {
  /** The two-letter ISO code. */
  code: string
  name: string
}

/** Every two-letter code that the runtime has a name for. They stay in memory, wherever the cities are. */
export function countryService(): MemoryService<Country> {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
  const store: Record<string, Country> = {}
  for (const code of letters.flatMap((first) => letters.map((second) => first + second))) {
    const name = names.of(code)
    if (name) store[code] = { code, name }
  }
  return new MemoryService<Country>({ id: 'code', store })
}
