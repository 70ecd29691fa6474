// The meaning of a query, written as plainly as possible. It shares no code with the core, so that a fault
// there cannot hide itself.

export type Value = string | number | boolean | Date | null | undefined
type Item = Record<string, Value>
type Query = Record<string, unknown>
/** For each name of a relation, the records that it leads to from a record. */
export type Links = Record<string, (item: never) => readonly object[]>

function relatedTo(item: Item, name: string, links: Links): Item[] {
  return links[name]!(item as never) as Item[]
}

/** A dotted name leads through relations to one record each. A missing one has no values. */
function valueAt(item: Item, [name, ...rest]: string[], links: Links): Value {
  return rest.length === 0 ? item[name!] : valueAt(relatedTo(item, name!, links)[0] ?? {}, rest, links)
}

export function order(a: Value, b: Value): number {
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
    case '$between':
      return passes(value, '$gte', (operand as Value[])[0]) && passes(value, '$lte', (operand as Value[])[1])
    case '$notBetween':
      return !passes(value, '$between', operand)
    case '$startsWith':
      return typeof value === 'string' && value.startsWith(operand as string)
    case '$endsWith':
      return typeof value === 'string' && value.endsWith(operand as string)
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

function matches(item: Item, query: Query, links: Links): boolean {
  const holds = (member: Query): boolean => matches(item, member, links)
  return Object.entries(query).every(([key, condition]) => {
    if (key === '$and') return (condition as Query[]).every(holds)
    if (key === '$or') return (condition as Query[]).some(holds)
    if (key === '$nor') return !(condition as Query[]).some(holds)
    const [name, ...rest] = key.split('.') as [string, ...string[]]
    if (!links[name]) return fieldPasses(item[key], condition)
    const related = relatedTo(item, name, links)
    if (rest.length > 0) return matches(related[0] ?? {}, { [rest.join('.')]: condition }, links)
    return Object.entries(condition as Record<string, Query>).every(([quantifier, inner]) => {
      const count = related.filter((other) => matches(other, inner, links)).length
      return quantifier === '$some' ? count > 0 : count === (quantifier === '$none' ? 0 : related.length)
    })
  })
}

/** The matches of a query in the order of a sort, with ties by id in the direction of its last key. */
export function expectedRecords<T extends object>(
  items: readonly T[],
  query: Query,
  sort: Record<string, number>,
  id: string,
  links: Links = {}
): T[] {
  const keys: [string, number][] = [...Object.entries(sort), [id, Object.values(sort).at(-1) ?? 1]]
  const compare = (a: Item, b: Item): number =>
    keys
      .map(
        ([key, direction]) =>
          direction * order(valueAt(a, key.split('.'), links), valueAt(b, key.split('.'), links))
      )
      .find((result) => result !== 0) ?? 0
  return (items as readonly Item[]).filter((item) => matches(item, query, links)).sort(compare) as T[]
}
