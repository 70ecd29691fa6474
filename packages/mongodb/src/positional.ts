// A positional path such as `items.$.price` leaves it to the server which members it changes.
import type { Field, Row } from '@rachis/adapter-commons'
import { isRow, own } from '@rachis/adapter-commons/kit'

const isPositionalStep = (step: string): boolean => step.startsWith('$')

export function isPositional({ path }: Field): boolean {
  return path.some(isPositionalStep)
}

/** The field as a filter names it, which looks at every member. */
export function inEveryMember(field: Field): Field {
  return isPositional(field)
    ? { ...field, path: field.path.filter((step) => !isPositionalStep(step)) }
    : field
}

function pathsIn(value: unknown, [step, ...rest]: readonly string[]): string[][] {
  if (value == null) return []
  if (step === undefined) return [[]]
  if (!isRow(value) && !Array.isArray(value)) return []
  const keys = isPositionalStep(step) ? Object.keys(value) : [step]
  return keys.flatMap((key) => pathsIn(own(value as Row, key), rest).map((path) => [key, ...path]))
}

/** The places with a value that a positional path could mean in a document. */
export function placesOf(field: Field, document: Row): Field[] {
  return pathsIn(own(document, field.key), field.path).map((path) => ({ ...field, path }))
}
