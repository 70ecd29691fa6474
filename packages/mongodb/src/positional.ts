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

/** The values that a path could mean below these. */
export function valuesAt(parents: readonly unknown[], [step, ...rest]: readonly string[]): unknown[] {
  if (step === undefined) return parents.filter((value) => value != null)
  const containers = parents.filter((parent) => isRow(parent) || Array.isArray(parent)) as Row[]
  return valuesAt(
    containers.flatMap((one) => (isPositionalStep(step) ? Object.values(one) : [own(one, step)])),
    rest
  )
}
