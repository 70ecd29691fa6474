// The meaning of a query, written as plainly as possible. It shares no code with the core, so that a fault
// there cannot hide itself.

type Value = string | number | boolean | Date | null | undefined
type Item = Record<string, Value>
type Query = Record<string, unknown>

function order(a: Value, b: Value): number {
  if (a == null || b == null) return (a == null ? 0 : 1) - (b == null ? 0 : 1)
  // UTF-8 bytes are in the order of their code points.
  if (typeof a === 'string') return Buffer.compare(Buffer.from(a), Buffer.from(b as string))
  return Number(a) - Number(b)
}

function like(value: Value, pattern: string, flags: string): boolean {
  const source = pattern.replace(/\\(.)|./gsu, (char, escaped?: string) => {
    if (escaped === undefined && char === '%') return '.*'
    if (escaped === undefined && char === '_') return '.'
    return `\\u{${(escaped ?? char).codePointAt(0)!.toString(16)}}`
  })
  return typeof value === 'string' && new RegExp(`^${source}$`, `su${flags}`).test(value)
}

function passes(value: Value, operator: string, operand: unknown): boolean {
  const comparable = value != null && operand != null
  switch (operator) {
    case '$eq':
      return order(value, operand as Value) === 0
    case '$ne':
      return !passes(value, '$eq', operand)
    case '$in':
      return (operand as Value[]).some((member) => passes(value, '$eq', member))
    case '$nin':
      return !passes(value, '$in', operand)
    case '$lt':
      return comparable && order(value, operand as Value) < 0
    case '$lte':
      return comparable && order(value, operand as Value) <= 0
    case '$gt':
      return comparable && order(value, operand as Value) > 0
    case '$gte':
      return comparable && order(value, operand as Value) >= 0
    case '$like':
      return like(value, operand as string, '')
    case '$notlike':
      return !like(value, operand as string, '')
    case '$ilike':
      return like(value, operand as string, 'i')
    case '$not':
      return !fieldPasses(value, operand)
    default:
      throw new Error(`The oracle does not know ${operator}`)
  }
}

function fieldPasses(value: Value, condition: unknown): boolean {
  if (typeof condition !== 'object' || condition === null || condition instanceof Date)
    return passes(value, '$eq', condition)
  return Object.entries(condition).every(([operator, operand]) => passes(value, operator, operand))
}

function matches(item: Item, query: Query): boolean {
  return Object.entries(query).every(([key, condition]) => {
    if (key === '$and') return (condition as Query[]).every((member) => matches(item, member))
    if (key === '$or') return (condition as Query[]).some((member) => matches(item, member))
    if (key === '$nor') return !(condition as Query[]).some((member) => matches(item, member))
    return fieldPasses(item[key], condition)
  })
}

/** The matches of a query in the order of a sort, with ties by id in the direction of its last key. */
export function expectedRecords<T extends object>(
  items: readonly T[],
  query: Query,
  sort: Record<string, number>,
  id: string
): T[] {
  const keys: [string, number][] = [...Object.entries(sort), [id, Object.values(sort).at(-1) ?? 1]]
  const compare = (a: Item, b: Item): number =>
    keys.map(([key, direction]) => direction * order(a[key], b[key])).find((result) => result !== 0) ?? 0
  return (items as readonly Item[]).filter((item) => matches(item, query)).sort(compare) as T[]
}
