import type { Change, FieldChange } from '../calls/data.js'
import { invalid, quoted, unsupported } from '../errors.js'
import { hasValue, isIndex, isRow, own, type Row } from '../objects.js'
import type { Field } from '../schema.js'
import { convert } from '../values/convert.js'
import { addDecimals, formatDecimal, parseDecimal } from '../values/decimal.js'
import { holdsNumerals } from './compare.js'

/**
 * The BadRequest for a patch that does not fit the stored record, such as `$inc` on text or a path through a
 * number.
 *
 * @example
 * ```ts
 * throw cannotChange(['stats.views'])
 * ```
 */
export function cannotChange(names: readonly string[]): Error {
  const rule =
    'A path leads through objects and existing array members, and $inc needs a number that stays in range'
  return invalid(`Can not change ${names.map(quoted).join(' or ')}. ${rule}`, names[0])
}

function increment(field: Field, current: unknown, amount: unknown): unknown {
  if (holdsNumerals(field)) {
    const [a, b] = [parseDecimal(current), parseDecimal(amount)]
    if (a && b) return convert(field, formatDecimal(addDecimals(a, b)))
  } else if (typeof current === 'number') {
    return convert({ ...field, type: 'number' }, current + (amount as number))
  }
  throw cannotChange([field.name])
}

function changed(
  container: unknown,
  steps: readonly string[],
  change: FieldChange,
  add: typeof increment
): unknown {
  const [key, ...rest] = steps
  if (key === undefined) {
    return change.op === 'inc' && hasValue(container)
      ? add(change.field, container, change.value)
      : change.value
  }
  if (Array.isArray(container) && isIndex(key) && Number(key) < container.length) {
    const members: unknown[] = [...(container as unknown[])]
    members[Number(key)] = changed(members[Number(key)], rest, change, add)
    return members
  }
  if (hasValue(container) && !isRow(container)) throw cannotChange([change.field.name])
  const row = { ...(container as Row | undefined) }
  if (change.op === 'unset' && rest.length === 0) delete row[key]
  else row[key] = changed(own(row, key), rest, change, add)
  return row
}

/** Returns the record as a patch leaves it. The original is not changed; untouched values are shared. */
export function applyChanges(record: Row, changes: readonly Change[]): Row {
  return applyChangesWith(increment, record, changes)
}

/** The same with another sum for `$inc`, for a client, which knows no types. */
export function applyChangesWith(add: typeof increment, record: Row, changes: readonly Change[]): Row {
  const result = { ...record }
  for (const change of changes) {
    if (change.op === 'native') throw unsupported(`the data operator ${quoted(change.name)}`)
    const { key, path } = change.field
    if (change.op === 'unset' && path.length === 0) delete result[key]
    else result[key] = changed(own(result, key), path, change, add)
  }
  return result
}
