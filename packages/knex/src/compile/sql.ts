import { chunks } from '@rachis/adapter-commons/kit'

/** Starts the names of the columns that a statement reads for the adapter's own use. */
export const EXTRA = 'rachis_'

export const SYMBOLS = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' } as const

/** The values of one call, from which a compiled statement takes its bindings. */
export interface Args {
  /** The query's operands. */
  readonly values: readonly unknown[]
  readonly limit?: number | undefined
  readonly skip?: number
  /** The `ref` of each column that was just seen to hold only usual values where the query could match. */
  readonly usual?: readonly string[] | undefined
  /** The values to write. */
  readonly data?: readonly unknown[]
}

export type Getter<T = unknown> = (args: Args) => T

export interface Binding {
  readonly get: Getter
  /** The field that the value belongs to, for error messages. */
  readonly field?: string
}

/** SQL with a `?` for each binding. It holds no value, so it serves every call of the same shape. */
export interface Sql {
  readonly text: string
  readonly bindings: readonly Binding[]
}

/** A string is SQL, so it must never come from a caller. Callers' text goes through `bind` or `constant`. */
export type Part = Sql | string

export function join(parts: readonly Part[], separator: string): Sql {
  const bindings: Binding[] = []
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part
    for (const binding of part.bindings) bindings.push(binding)
    return part.text
  })
  return { text: texts.join(separator), bindings }
}

export function sql(strings: TemplateStringsArray, ...parts: Part[]): Sql {
  const bindings: Binding[] = []
  let text = strings[0]!
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at]!
    if (typeof part !== 'string') for (const binding of part.bindings) bindings.push(binding)
    text += (typeof part === 'string' ? part : part.text) + strings[at + 1]!
  }
  return { text, bindings }
}

export function bind(get: Getter, field?: string): Sql {
  return { text: '?', bindings: [{ get, field }] }
}

export function constant(value: unknown): Sql {
  return bind(() => value)
}

export function bindingsOf({ bindings }: Sql, args: Args): unknown[] {
  return bindings.map(({ get }) => get(args))
}

/** The same SQL for use in a statement that has other values. `argsIn` finds its own from those. */
export function withArgs({ text, bindings }: Sql, argsIn: Getter<Args>): Sql {
  return { text, bindings: bindings.map(({ get, field }) => ({ get: (args) => get(argsIn(args)), field })) }
}

/** Joins by AND or OR as a balanced tree: SQLite refuses an expression that is 1,000 levels deep. */
export function combine(parts: readonly Part[], operator: 'and' | 'or'): Sql {
  const WIDTH = 8
  if (parts.length <= WIDTH) return sql`(${join(parts, ` ${operator} `)})`
  const size = Math.ceil(parts.length / WIDTH)
  return combine(
    chunks(parts, size).map((chunk) => combine(chunk, operator)),
    operator
  )
}
