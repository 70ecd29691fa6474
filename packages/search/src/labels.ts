// What a facet or a pie shows for each of its values.
import type { Row } from '@rachis/adapter-commons'
import { hasFields, valuesAt } from '@rachis/adapter-commons/internal'
import type { Collection } from './collection.js'
import type { Input } from './input.js'
import { lookupOf, picked, samplesFor, textOf } from './lookups.js'

export interface Label {
  /** The value itself, or the object whose id it is. */
  readonly value: unknown
  readonly lookup?: Row
}

/** Checks how a part labels its values, and returns the function that does it. Plain values need none. */
export function labellerOf(
  collection: Collection,
  input: Input,
  field: string
): ((conditions: readonly Row[], values: readonly unknown[]) => Promise<Label[]>) | undefined {
  const lookup = input.object('lookup')
  const load = lookup && lookupOf(collection.caller, lookup)
  const include = input.names('include')
  const idPath = input.text('idPath') ?? (include && input.text('prop'))
  if (!load && !idPath) return undefined
  const holderIn = (record: Row | undefined, value: unknown): unknown => {
    const holders = valuesAt(record, field.slice(0, -idPath!.length - 1).split('.')).filter(hasFields)
    const holder = holders.find((one) =>
      valuesAt(one, idPath!.split('.')).map(textOf).includes(textOf(value))
    )
    return holder ? picked([holder], include)[0] : value
  }
  return async (conditions, values) => {
    const [recordsFor, samples] = await Promise.all([
      load?.(values),
      idPath ? samplesFor(collection, conditions, field, values) : undefined
    ])
    return values.map((value) => {
      const [found] = recordsFor?.(value) ?? []
      return {
        value: samples ? holderIn(samples.get(textOf(value)), value) : value,
        ...(found && { lookup: found })
      }
    })
  }
}
