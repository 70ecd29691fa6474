// An event that waits for the broker outlives its call, and the caller may go on to change the result.
import { isRow, type Untyped } from '@rachis/adapter-commons/kit'

type Copies = Map<unknown, unknown>

function copy(value: unknown, copies: Copies): unknown {
  if (value instanceof Date) return new Date(value)
  if (!Array.isArray(value) && !isRow(value)) return value
  if (copies.has(value)) return copies.get(value)
  const result: Untyped = Array.isArray(value) ? [...value] : { ...value }
  copies.set(value, result)
  for (const key of Object.keys(result)) result[key] = copy(result[key], copies)
  return result
}

function copyContext(context: Untyped, copies: Copies): unknown {
  const properties = Object.getOwnPropertyDescriptors(context)
  for (const key of ['result', 'dispatch'])
    if (properties[key]?.value) properties[key].value = copy(context[key], copies)
  return Object.create(Object.getPrototypeOf(context), properties)
}

/** The events of a multi write come in one run and share their context, which is copied once. */
let latest: { original: object; context: unknown; copies: Copies } | undefined

/** An event's arguments, with its record and its context's result as they are now. */
export function snapshot([data, context, ...rest]: Untyped[]): unknown[] {
  if (!context?.result) return [copy(data, new Map()), context, ...rest]
  if (latest?.original !== context || !Array.isArray(context.result) || !latest!.copies.has(data)) {
    const copies: Copies = new Map()
    latest = { original: context, context: copyContext(context, copies), copies }
    queueMicrotask(() => (latest = undefined))
  }
  return [copy(data, latest!.copies), latest!.context, ...rest]
}
