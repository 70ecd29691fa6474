// `$select` is a name, a list, `{ name: 1 }` or `{ name: 0 }`.
import { hasValue } from '@rachis/adapter-commons/internal'
import { asList, isRow } from '@rachis/adapter-commons/kit'

const ON: readonly unknown[] = [1, '1', true, 'true']
const OFF: readonly unknown[] = [0, '0', false, 'false']

function parse($select: unknown): { keeps: boolean; names: string[] } {
  const flags = isRow($select) ? Object.entries($select) : []
  const flagged = (values: readonly unknown[]): string[] =>
    flags.filter(([, flag]) => values.includes(flag)).map(([name]) => name)
  const [on, off] = [flagged(ON), flagged(OFF)]
  if (on.length > 0) return { keeps: true, names: on }
  if (off.length > 0) return { keeps: false, names: off }
  return { keeps: true, names: (asList($select) ?? [$select]).filter((name) => typeof name === 'string') }
}

/** True if one of these names is this field, or a field around it. */
function covers(names: readonly string[], field: string): boolean {
  return names.some((name) => name === field || name === '*' || field.startsWith(`${name}.`))
}

/** A `$select` that also gives the key, `null` if that takes none, or `undefined` when it does so already. */
export function withKey($select: unknown, key: string): unknown {
  const { keeps, names } = parse($select)
  if (!keeps) {
    const { [key]: flag, ...others } = $select as Record<string, unknown>
    return flag === undefined ? undefined : Object.keys(others).length > 0 ? others : null
  }
  if (covers(names, key)) return undefined
  if (isRow($select) && names.some((name) => name in $select)) return { ...$select, [key]: 1 }
  const list = hasValue($select) && asList($select)
  return list ? [...list, key] : undefined
}

/** The fields that both select. */
export function narrowed(own: unknown, asked: unknown, id: string): unknown {
  const [a, b] = [parse(own), parse(asked)]
  if (!a.keeps && !b.keeps) return Object.fromEntries([...a.names, ...b.names].map((name) => [name, 0]))
  const names = !a.keeps
    ? b.names.filter((name) => !covers(a.names, name) && !a.names.some((hidden) => covers([name], hidden)))
    : b.keeps
      ? [
          ...b.names.filter((name) => covers(a.names, name)),
          ...a.names.filter((name) => covers(b.names, name))
        ]
      : a.names.filter((name) => !covers(b.names, name))
  // Some services take an empty list for every field.
  return names.length > 0 ? [...new Set(names)] : [id]
}
