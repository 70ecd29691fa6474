import { map } from 'rxjs'
import { expect, onTestFinished } from 'vitest'
import { eventually } from '../../client/test/setup.js'

export function collect(stream) {
  const values = []
  const subscription = stream.subscribe({
    next: (value) => values.push(value),
    error: ({ name }) => values.push(name)
  })
  onTestFinished(() => subscription.unsubscribe())
  return {
    values,
    subscription,
    ends: (expected) => eventually(() => expect(values.at(-1)).toEqual(expected))
  }
}

export const ns = map((result) => (result.data ?? result).map(({ n }) => n))
