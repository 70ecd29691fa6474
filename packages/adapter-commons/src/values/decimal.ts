/** An exact number: `digits × 10^-scale`. */
export interface Decimal {
  readonly digits: bigint
  readonly scale: number
}

// The exponent is bounded so that a short input cannot ask for a huge number.
const NUMERAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i
const MAX_LENGTH = 1000

export function parseDecimal(value: unknown): Decimal | undefined {
  if (typeof value === 'bigint') return { digits: value, scale: 0 }
  if (typeof value !== 'string' && typeof value !== 'number') return undefined
  const text = String(value)
  const [, sign, whole = '', fraction = '', exponent = '0'] =
    (text.length <= MAX_LENGTH && NUMERAL.exec(text)) || []
  if (whole === '' && fraction === '') return undefined
  const digits = BigInt(`${sign}${whole}${fraction}`)
  const scale = fraction.length - Number(exponent)
  return scale >= 0 ? { digits, scale } : { digits: digits * 10n ** BigInt(-scale), scale: 0 }
}

export function formatDecimal({ digits, scale }: Decimal): string {
  const text = (digits < 0n ? -digits : digits).toString().padStart(scale + 1, '0')
  const point = text.length - scale
  return `${digits < 0n ? '-' : ''}${text.slice(0, point)}${scale > 0 ? '.' : ''}${text.slice(point)}`
}

function atScale({ digits, scale }: Decimal, target: number): bigint {
  return digits * 10n ** BigInt(target - scale)
}

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale)
  return { digits: atScale(a, scale) + atScale(b, scale), scale }
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  const scale = Math.max(a.scale, b.scale)
  const difference = atScale(a, scale) - atScale(b, scale)
  return difference === 0n ? 0 : difference < 0n ? -1 : 1
}

/** The largest integer that is not above the number, and whether it is the number itself. */
export function floorDecimal({ digits, scale }: Decimal): { floor: bigint; whole: boolean } {
  const unit = 10n ** BigInt(scale)
  const rest = digits % unit
  return { floor: digits / unit - (rest < 0n ? 1n : 0n), whole: rest === 0n }
}

/**
 * An integer as records have it: a number when that is exact, and otherwise its digits as text.
 *
 * @example
 * ```ts
 * const ids = [5n, 2n ** 60n].map(plainInteger) // [5, '1152921504606846976']
 * ```
 */
export function plainInteger(value: bigint | string): number | string {
  const number = Number(value)
  return Number.isSafeInteger(number) ? number : String(value)
}
