import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { BoundedCache, TopItems } from '../src/kit.js'
import {
  applyChanges,
  compileComparator,
  compileMatcher,
  parseQuery,
  project,
  shapeOf
} from '../src/index.js'

const matches = (query, record, options) => compileMatcher(parseQuery(query, options))(record)

describe('parseQuery', () => {
  it('keeps operands out of the tree', () => {
    const query = parseQuery({ age: { $gt: '3' }, name: { $in: ['a', null] } }, { fields: { age: 'number' } })
    expect(query.values).toEqual([3, ['a']])
    expect(query.where).toMatchObject({
      op: 'and',
      conditions: [
        { op: 'gt', field: { name: 'age' }, slot: 0 },
        { op: 'or', conditions: [{ op: 'in', slot: 1 }, { op: 'null' }] }
      ]
    })
  })

  it('gives queries one shape when only their values differ', () => {
    const shape = (query) => shapeOf(parseQuery(query, { fields: { a: 'number' } }))
    expect(shape({ a: { $in: [1] }, $limit: 1, $skip: 2 })).toBe(
      shape({ a: { $in: [2, 3, 4] }, $limit: 50, $skip: 9 })
    )
    const different = [
      { a: 1 },
      { a: null },
      { a: { $ne: 1 } },
      { a: { $in: [] } },
      { b: 1 },
      { b: '1' },
      { a: 1, $limit: 1 },
      { a: 1, $sort: { a: 1 } },
      { a: 1, $sort: { a: -1 } },
      { a: 1, $select: ['a'] },
      { a: 1, $select: { a: 0 } },
      { $or: [{ a: 1 }, { b: 1 }] },
      { $and: [{ a: 1 }, { b: 1 }] }
    ]
    expect(new Set(different.map(shape)).size).toBe(different.length)
  })

  it('answers any JSON with a query or a BadRequest', () => {
    const key = fc.constantFrom(
      'a',
      'n',
      'd',
      'a.b',
      '0',
      '$or',
      '$and',
      '$nor',
      '$not',
      '$in',
      '$gt',
      '$like',
      '$regex',
      '$all',
      '$size',
      '$elemMatch',
      '$exists',
      '$sort',
      '$select',
      '$limit',
      '$skip'
    )
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.jsonValue({ maxDepth: 0 }),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(key, tie('value'), { maxKeys: 2 })
      )
    }))
    const property = fc.property(fc.dictionary(key, value, { maxKeys: 2 }), value, (query, a) => {
      try {
        expect(matches(query, { a, n: 1 }, { fields: { n: 'integer', d: 'date' } })).toBeTypeOf('boolean')
      } catch (error) {
        expect(error.name, error.stack).toBe('BadRequest')
      }
    })
    fc.assert(property, { seed: 1, numRuns: 5000 })
  })

  it('refuses an unknown type in `fields`', () => {
    expect(() => parseQuery({}, { fields: { a: 'int' } })).toThrow(/'a' an unknown type/)
  })
})

describe('the evaluator', () => {
  it('follows a path into each object of an array', () => {
    const order = {
      items: [
        { sku: 'a', n: 1 },
        { sku: 'b', n: 5 }
      ]
    }
    expect(matches({ 'items.sku': 'a', 'items.n': 5 }, order)).toBe(true)
    expect(matches({ items: { $elemMatch: { sku: 'a', n: 5 } } }, order)).toBe(false)
    expect(matches({ 'items.1.sku': 'a' }, order)).toBe(false)
    expect(matches({ 'items.sku': { $ne: 'a' } }, order)).toBe(false)
  })

  it('never compares across kinds, and sorts them in a fixed order', () => {
    expect(matches({ a: { $gt: 1 } }, { a: '2' })).toBe(false)
    const values = [null, -1, 2, '1', {}, [], Buffer.from('a'), false, new Date(0)]
    const records = values.map((a, id) => ({ id: -id, a }))
    expect(records.toReversed().sort(compileComparator(parseQuery({ $sort: { a: 1 } }).sort))).toEqual(
      records
    )
  })

  it('takes inherited names for ordinary ones', () => {
    expect(matches({ constructor: null, 'a.toString': null }, { a: {} })).toBe(true)
    expect(matches({ constructor: 'x' }, { constructor: 'x' })).toBe(true)
  })

  it('projects and changes without touching the record', () => {
    const record = Object.freeze({ id: 1, a: Object.freeze({ b: 1, c: 2 }), list: [{ b: 1, c: 2 }, 3] })
    const select = ($select) => project([record], parseQuery({ $select }).select)[0]
    expect(select(['a.b', 'list.c'])).toEqual({ id: 1, a: { b: 1 }, list: [{ c: 2 }] })
    expect(select(['a.b', 'a'])).toEqual({ id: 1, a: record.a })
    expect(
      applyChanges(record, [{ op: 'inc', field: { name: 'a.b', key: 'a', path: ['b'] }, value: 2 }]).a
    ).toEqual({ b: 3, c: 2 })
  })
})

it('Top keeps the first items of an order', () => {
  const property = fc.property(fc.array(fc.integer()), fc.nat(12), (items, size) => {
    const top = new TopItems(size, (a, b) => a - b)
    for (const item of items) top.add(item)
    expect(top.finish()).toEqual(items.toSorted((a, b) => a - b).slice(0, size))
  })
  fc.assert(property, { seed: 1 })
})

it('BoundedCache keeps what is in use, and reports what it drops', () => {
  const dropped = []
  const cache = new BoundedCache(3, (value) => dropped.push(value))
  cache.set('hot', 'hot')
  for (let index = 0; index < 10; index++) {
    cache.get('hot')
    cache.set(String(index), index)
  }
  expect([cache.size, cache.get('hot'), dropped]).toEqual([3, 'hot', [0, 1, 2, 3, 4, 5, 6, 7]])
})
