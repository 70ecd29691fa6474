import { expect, it } from 'vitest'
import { checkHistory } from './history.js'

const failure = (name, data = {}) => ({
  error: Object.assign(new Error(name), { name, type: 'FeathersError', data })
})
const [CONFLICT, NOT_FOUND] = [failure('Conflict', { reason: 'unique' }), failure('NotFound')]
const UNKNOWN = failure('Timeout', { reason: 'timeout' })

const record = (more = {}) => ({ id: 'a', name: 'x', owner: 'nobody', age: 0, ...more })
const create = (token = 'x', outcome = {}) => ({ kind: 'create', token, ...outcome })
const claim = (token, outcome = {}) => ({ kind: 'claim', token, ...outcome })
const inc = (age) => ({ kind: 'inc', ...(age.error ? age : { reply: record({ age }) }) })
const remove = (outcome = {}) => ({ kind: 'remove', ...outcome })
const read = (seen = {}) => ({ kind: 'read', ...(seen.error ? seen : { reply: record(seen) }) })

/** The calls follow one another, unless they have ticks of their own. */
const check = (calls, stored) =>
  checkHistory(
    calls.map((call, at) => ({ id: 'a', start: 2 * at, end: 2 * at + 1, ...call })),
    stored
  )

it.each([
  [
    'a whole life',
    [create(), claim('p'), inc(1), read({ owner: 'p', age: 1 }), remove(), read(NOT_FOUND)],
    []
  ],
  ['an unknown create that applied', [create('x', UNKNOWN), create('y', CONFLICT)], [record()]],
  ['an unknown create that did not', [create('x', UNKNOWN)], []],
  ['an unknown increment that applied', [create(), inc(UNKNOWN), inc(2)], [record({ age: 2 })]],
  ['an unknown increment that did not', [create(), inc(UNKNOWN), inc(1)], [record({ age: 1 })]],
  [
    'a race with an unknown winner',
    [create(), claim('p', UNKNOWN), claim('q', NOT_FOUND)],
    [record({ owner: 'p' })]
  ],
  ['a read beside a write', [create(), { ...inc(1), end: 9 }, read()], [record({ age: 1 })]],
  [
    'a failed multi write that lists its part',
    [create('x', failure('Conflict', { reason: 'unique', written: ['a'] }))],
    [record()]
  ]
])('accepts %s', (_name, calls, stored) => {
  expect(check(calls, stored)).toEqual([])
})

it.each([
  ['acknowledged create is lost', [create()], []],
  ['acknowledged claim is lost', [create(), claim('p')], [record()]],
  ['acknowledged remove is lost', [create(), remove()], [record()]],
  ['increments are lost', [create(), inc(1), inc(2)], [record({ age: 1 })]],
  ['returned the same count', [create(), inc(1), inc(1), inc(UNKNOWN)], [record({ age: 2 })]],
  ['increments applied twice', [create(), inc(1), inc(UNKNOWN)], [record({ age: 3 })]],
  ['or though refused', [create(), inc(failure('Conflict', { reason: 'retry' }))], [record({ age: 1 })]],
  ['stored 2 times', [create()], [record(), record()]],
  ['create applied, but failed', [create('x', CONFLICT), create('y', UNKNOWN)], [record()]],
  [
    'claim applied, but failed',
    [create(), claim('p', NOT_FOUND), claim('q', UNKNOWN)],
    [record({ owner: 'p' })]
  ],
  ['gone, but its remove failed', [create(), remove(NOT_FOUND)], []],
  ['2 racing creates', [create(), create('y')], [record()]],
  ['2 racing claims', [create(), claim('p'), claim('q')], [record({ owner: 'q' })]],
  ['no claim won', [create(), claim('p', NOT_FOUND), claim('q', NOT_FOUND)], [record()]],
  ['stale read: NotFound', [create(), read(NOT_FOUND)], [record()]],
  ['stale inc: NotFound', [create(), inc(NOT_FOUND)], [record()]],
  ['stale read: 0 after 1', [create(), inc(1), read()], [record({ age: 1 })]],
  ['lacks an acknowledged claim', [create(), claim('p'), read()], [record({ owner: 'p' })]],
  ['found after an acknowledged remove', [create(), remove(), read()], []],
  ['read of 1 after at most 0', [create(), read({ age: 1 }), inc(1)], [record({ age: 1 })]],
  ['contract: GeneralError internal', [read(failure('GeneralError', { reason: 'internal' }))], []],
  ['contract: Conflict timeout', [read(failure('Conflict', { reason: 'timeout' }))], []],
  ['contract: TypeError', [read({ error: new TypeError('from a driver') })], []]
])('rejects with "%s"', (problem, calls, stored) => {
  expect(check(calls, stored)).toContainEqual(expect.stringContaining(problem))
})
