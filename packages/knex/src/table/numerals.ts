import { tryConvert } from '@rachis/adapter-commons/kit'

const DECIMAL = { name: '', key: '', path: [], type: 'decimal' } as const

/** A number, or text that spells one, as plain digits with the decimal places that it has. */
export function numeralOf(value: unknown): string | undefined {
  return (tryConvert(DECIMAL, value) as string | null | undefined) ?? undefined
}

/** A numeral with at least this many decimal places. */
export function padded(numeral: string, places: number): string {
  const [whole, fraction = ''] = numeral.split('.')
  return places > fraction.length ? `${whole}.${fraction.padEnd(places, '0')}` : numeral
}
