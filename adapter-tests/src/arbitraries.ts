// Random records and queries. fast-check is loaded only when a case needs it.
import type { Row } from '@rachis/adapter-commons'
import type * as FastCheck from 'fast-check'
import { numbered, type Fixture } from './fixture.js'

export type Fc = typeof FastCheck

/** Few values for each field, so that conditions often match and sorts often tie. */
export const POOLS: Record<string, unknown[]> = {
  name: ['', 'a', 'A', 'ab', 'b', 'é', 'É', 'a%', '😀', "a'b"],
  age: [-1, 0, 1, 2, 10],
  rating: [-0.5, 0, 0.1, 2.5, 1e21],
  active: [true, false],
  born: [new Date(-1), new Date(0), new Date(1_700_000_000_123), new Date(1_700_000_000_124)]
}
const PATTERNS = ['%', 'a%', '%b', '_', 'a_', '%a%', 'É%', 'a\\%', '']

export async function loadFastCheck(): Promise<Fc> {
  try {
    return await import('fast-check')
  } catch (cause) {
    throw new Error('The random queries of stage 5 need fast-check: npm install --save-dev fast-check', {
      cause
    })
  }
}

/** A condition on one field. */
export function conditions(fc: Fc): FastCheck.Arbitrary<Row> {
  const onField = Object.entries(POOLS).map(([field, pool]) => {
    const value = fc.constantFrom(null, ...pool)
    const operator = (names: string[], operand: FastCheck.Arbitrary<unknown>) =>
      fc.tuple(fc.constantFrom(...names), operand).map(([name, given]): Row => ({ [name]: given }))
    const single = fc.oneof(
      operator(['$eq', '$ne', '$lt', '$lte', '$gt', '$gte'], value),
      operator(['$in', '$nin'], fc.array(value, { maxLength: 3 })),
      operator(['$between', '$notBetween'], fc.tuple(value, value)),
      ...(field === 'name'
        ? [
            operator(
              ['$like', '$notlike', '$ilike', '$startsWith', '$endsWith'],
              fc.constantFrom(...PATTERNS, 'a', 'b')
            )
          ]
        : [])
    )
    const both = fc.tuple(single, single).map(([a, b]) => ({ ...a, ...b }))
    return fc
      .oneof(value, single, single, both, operator(['$not'], single))
      .map((condition): Row => ({ [field]: condition }))
  })
  return fc.oneof(...onField)
}

export function queries(
  fc: Fc,
  leaf: FastCheck.Arbitrary<Row> = conditions(fc),
  levels = 3
): FastCheck.Arbitrary<Row> {
  const atDepth = (depth: number): FastCheck.Arbitrary<Row> => {
    if (depth === 0) return leaf
    const group = fc
      .tuple(fc.constantFrom('$or', '$or', '$and', '$nor'), fc.array(atDepth(depth - 1), { maxLength: 3 }))
      .map(([name, members]): Row => ({ [name]: members }))
    return fc
      .array(fc.oneof(leaf, group), { minLength: 1, maxLength: 2 })
      .map((parts) => Object.assign({}, ...parts))
  }
  return atDepth(levels)
}

export function sorts(
  fc: Fc,
  names: string[] = Object.keys(POOLS)
): FastCheck.Arbitrary<Record<string, number>> {
  const key = fc.tuple(fc.constantFrom(...names), fc.constantFrom(1, -1))
  return fc.array(key, { minLength: 1, maxLength: 2 }).map((keys) => Object.fromEntries(keys))
}

/** 24 records with values from the pools, whose ids are not in their order. */
export function randomRecords(t: Fixture, fc: Fc, pools: Record<string, unknown[]> = POOLS): Row[] {
  const fields = Object.entries(pools).map(([field, pool]) => [field, fc.constantFrom(null, ...pool)])
  const samples = fc.sample(fc.record(Object.fromEntries(fields), { requiredKeys: [] }), {
    seed: t.seed,
    numRuns: 24
  })
  return samples.map((sample, index) => t.record({ ...sample, id: numbered((index * 5) % 24) }))
}
