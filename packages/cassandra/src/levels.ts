import { GeneralError } from '@feathersjs/errors'
import type { Row } from '@rachis/adapter-commons'
import type { CassandraServiceOptions } from './types.js'

/** The consistency levels by their names in the driver, with their codes in the native protocol. */
const LEVELS = {
  any: 0,
  one: 1,
  two: 2,
  three: 3,
  quorum: 4,
  all: 5,
  localQuorum: 6,
  eachQuorum: 7,
  serial: 8,
  localSerial: 9,
  localOne: 10
} as const

const CHOICES: Record<keyof Levels, readonly string[]> = {
  consistency: ['one', 'two', 'three', 'quorum', 'all', 'localQuorum', 'eachQuorum', 'localOne'],
  serialConsistency: ['serial', 'localSerial']
}

type Levels = Pick<CassandraServiceOptions, 'consistency' | 'serialConsistency'>

export function checkLevels(options: Levels): void {
  for (const [option, choices] of Object.entries(CHOICES)) {
    const level = options[option as keyof Levels]
    if (level !== undefined && !choices.includes(level))
      throw new GeneralError(`The option '${option}' takes one of: ${choices.join(', ')}`)
  }
}

/** The driver's options for a call: the service's levels, unless the call has its own. */
export function withLevels(
  { consistency, serialConsistency }: Levels,
  given: Row | undefined
): Row | undefined {
  if (!consistency && !serialConsistency) return given
  checkLevels({ consistency, serialConsistency })
  return {
    ...(consistency && { consistency: LEVELS[consistency] }),
    ...(serialConsistency && { serialConsistency: LEVELS[serialConsistency] }),
    ...given
  }
}

export function nameOfLevel(code: unknown): string | undefined {
  return Object.entries(LEVELS).find(([, known]) => known === code)?.[0]
}
