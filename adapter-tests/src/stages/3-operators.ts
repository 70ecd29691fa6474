import assert from 'node:assert/strict'
import { VALIDATED, type Row } from '@rachis/adapter-commons'
import type { Cases } from '../case.js'
import { ALL_OPERATORS, fails, PEOPLE, type Fixture, type Service } from '../fixture.js'

const ALL = 'a b c d'

/** Without the record that lacks an age: what no value means is the next stage's subject. */
function people(t: Fixture): Promise<Service> {
  return t.holding(PEOPLE.slice(0, 4), { whitelist: ALL_OPERATORS })
}

function named(t: Fixture, names: readonly string[]): Promise<Service> {
  return t.holding(
    names.map((name, index) => ({ id: 'abcdefghijklmnopqrstuvwxyz'[index], name })),
    { whitelist: ALL_OPERATORS }
  )
}

function validated(query: Row): Row {
  return Object.defineProperty(query, VALIDATED, { value: true })
}

export const operators: Cases = {
  '.find + $between, $notBetween': async (t) => {
    const service = await t.holding(PEOPLE, { whitelist: ['$between', '$notBetween'] })
    await t.matches(service, [
      [{ age: { $between: [20, 30] } }, 'a b d'],
      [{ age: { $between: { 0: '21', 1: '40' } } }, 'a c'],
      [{ age: { $between: [30, 20] } }, ''],
      [{ age: { $between: [null, 30] } }, ''],
      [{ age: { $notBetween: [20, 30] } }, 'c e'],
      [{ name: { $between: ['B', 'Cy'] } }, 'b c']
    ])
    const malformed = [20, [20], [20, 30, 40], [20, 'x']].map(($between) => ({ age: { $between } }))
    await t.refusesQueries(service, [...malformed, { name: { $startsWith: 'A' } }], { reason: 'invalid' })
  },

  '.find + $startsWith, $endsWith': async (t) => {
    const names = { a: '50%_x', b: '50 mx', c: 'a\\*b', d: 'A\\*B', e: null }
    const records = Object.entries(names).map(([id, name]) => ({ id, name }))
    const service = await t.holding(records, { whitelist: ['$startsWith', '$endsWith', '$not'] })
    await t.matches(service, [
      [{ name: { $startsWith: '50' } }, 'a b'],
      [{ name: { $startsWith: '50%' } }, 'a'],
      [{ name: { $endsWith: '_x' } }, 'a'],
      [{ name: { $startsWith: 'a\\' } }, 'c'],
      [{ name: { $endsWith: '*B' } }, 'd'],
      [{ name: { $startsWith: '' } }, 'a b c d'],
      [{ name: { $not: { $endsWith: 'x' } } }, 'c d e']
    ])
    await t.refusesQueries(service, [{ age: { $startsWith: '2' } }, { name: { $endsWith: {} } }], {
      reason: 'invalid'
    })
  },

  '.find + $eq, $ne': async (t) => {
    await t.matches(await people(t), [
      [{ age: { $eq: 20 } }, 'b d'],
      [{ age: { $ne: 20 } }, 'a c'],
      [{ name: { $ne: 'Ada' }, active: { $ne: false } }, 'c']
    ])
  },

  '.find + $in, $nin': async (t) => {
    await t.matches(await people(t), [
      [{ name: { $in: ['Ada', 'Cy', 'Zed', 'Ada'] } }, 'a c'],
      [{ age: { $nin: [20, 40] } }, 'a'],
      [{ [t.id]: { $in: ['b', 'd', 'z'] } }, 'b d'],
      [{ age: { $in: [] } }, ''],
      [{ age: { $nin: [] } }, ALL]
    ])
  },

  '.find + $lt, $lte, $gt, $gte': async (t) => {
    await t.matches(await people(t), [
      [{ age: { $lt: 30 } }, 'b d'],
      [{ age: { $lte: 30 } }, 'a b d'],
      [{ age: { $gt: 30 } }, 'c'],
      [{ age: { $gte: 30 } }, 'a c'],
      [{ age: { $gt: 20, $lt: 40 } }, 'a'],
      [{ age: { $gt: 40, $lt: 20 } }, ''],
      [{ name: { $gte: 'Bo', $lt: 'Di' } }, 'b c'],
      [{ [t.id]: { $gt: 'b' } }, 'c d']
    ])
  },

  '.find + $or': async (t) => {
    await t.matches(await people(t), [
      [{ $or: [{ name: 'Ada' }, { age: 40 }] }, 'a c'],
      [
        {
          $or: [
            { name: 'Ada', age: 20 },
            { name: 'Bo', age: 20 }
          ]
        },
        'b'
      ],
      [{ active: false, $or: [{ name: 'Ada' }, { name: 'Bo' }] }, 'b'],
      [{ $or: [] }, ''],
      [{ $or: [{}, { name: 'Ada' }] }, ALL]
    ])
  },

  '.find + $and': async (t) => {
    await t.matches(await people(t), [
      [{ $and: [{ age: { $gt: 10 } }, { age: { $lt: 30 } }, { name: 'Di' }] }, 'd'],
      [{ age: 30, $and: [{ age: 20 }] }, ''],
      [{ $and: [] }, ALL],
      [{ $or: [{ $and: [{ age: 20 }, { $or: [{ name: 'Bo' }, { name: 'Ada' }] }] }, { age: 40 }] }, 'b c'],
      [{ $and: [{ $or: [] }] }, '']
    ])
  },

  '.find + $not, $nor': async (t) => {
    await t.matches(await people(t), [
      [{ age: { $not: { $gt: 20 } } }, 'b d'],
      [{ age: { $not: { $gt: 20, $lt: 40 } } }, 'b c d'],
      [{ $not: { age: 20, name: 'Bo' } }, 'a c d'],
      [{ $nor: [{ age: 20 }, { name: 'Ada' }] }, 'c'],
      [{ $nor: [] }, ALL],
      [{ $or: [{ $nor: [{ age: { $ne: 40 } }] }, { name: 'Bo' }] }, 'b c']
    ])
  },

  '.find + $like, $notlike': async (t) => {
    await t.matches(
      await named(t, ['cat', 'Cat', 'cart', 'c%t', 'c_t', 'c\\t', 'c😀t', 'c\nt', 'c*t', 'c[a]t', 'c!t']),
      [
        [{ name: { $like: 'cat' } }, 'a'],
        [{ name: { $like: 'ca%' } }, 'a c'],
        [{ name: { $like: '%at' } }, 'a b'],
        [{ name: { $like: 'c_t' } }, 'a d e f g h i k'],
        [{ name: { $like: 'c\\%t' } }, 'd'],
        [{ name: { $like: 'c\\_t' } }, 'e'],
        [{ name: { $like: 'c\\\\t' } }, 'f'],
        [{ name: { $like: '%😀%' } }, 'g'],
        [{ name: { $like: 'c*t' } }, 'i'],
        [{ name: { $like: 'c[a]%' } }, 'j'],
        [{ name: { $like: 'c!t' } }, 'k'],
        [{ name: { $like: 'c.t' } }, ''],
        [{ name: { $like: '' } }, ''],
        [{ name: { $notlike: 'c%' } }, 'b']
      ]
    )
  },

  '.find + $ilike': async (t) => {
    await t.matches(await named(t, ['cat', 'CAT', 'Évora', 'évora', 'evora', 'Σοφία']), [
      [{ name: { $ilike: 'cAt' } }, 'a b'],
      [{ name: { $ilike: 'éVO%' } }, 'c d'],
      [{ name: { $ilike: '_VORA' } }, 'c d e'],
      [{ name: { $ilike: 'σΟ%' } }, 'f']
    ])
  },

  'operators scope writes': async (t) => {
    const service = await people(t)
    await fails(
      service.patch('a', { owner: 'z' }, { query: { $or: [{ age: 20 }, { name: 'Cy' }] } }),
      'NotFound'
    )
    await fails(service.remove('b', { query: { age: { $nin: [20] } } }), 'NotFound')
    await fails(service.update('c', {}, { query: { age: { $lt: 40 } } }), 'NotFound')
    t.same(await t.all(service), PEOPLE.slice(0, 4))
    assert.equal(
      (await service.patch('a', { owner: 'z' }, { query: { $or: [{ age: 20 }, { age: { $gte: 30 } }] } }))
        .owner,
      'z'
    )
  },

  'malformed operands are refused': async (t) => {
    const queries = [
      { $or: 'name' },
      { $or: { name: 'Ada' } },
      { $and: [null] },
      { $and: [[{ name: 'Ada' }]] },
      { age: { $in: {} } },
      { age: { $in: [[20]] } },
      { age: { $gt: [20] } },
      { age: { $gt: 1, other: 2 } },
      { age: { $or: [20] } },
      { age: { $like: '2%' } },
      { name: { $like: 'Ada\\' } },
      { $or: [{ $limit: 1 }] },
      { $gt: 1 }
    ]
    await t.refusesQueries(await people(t), queries)
  },

  'whitelist: the refusal names the operator and the option': async (t) => {
    const service = await t.holding(PEOPLE)
    const nested = { reason: 'invalid', message: /^Invalid query parameter \$not\b.*'operators'/ }
    await fails(service.find({ query: { age: { $not: { $gt: 1 } } } }), 'BadRequest', nested)
    await fails(service.find({ query: { $nor: [] } }), 'BadRequest', {
      message: /^Invalid filter value \$nor\b.*'filters'/
    })
  },

  'whitelist: at any depth and in any position': async (t) => {
    const bare = (entries: Row): Row => Object.assign(Object.create(null) as Row, entries)
    const hidden = { $not: { $gt: 1 } }
    class Condition {
      age = hidden
    }
    const queries = [
      { $or: [{ $and: [{ age: hidden }] }] },
      { $or: [[{ age: hidden }]] },
      { $or: { 0: { age: hidden } } },
      { $and: [new Condition()] },
      { age: { $in: [[hidden]] } },
      { $sort: { age: hidden } },
      { $select: { age: hidden } },
      { $select: [hidden] },
      bare({ age: bare(hidden) })
    ]
    await t.refusesQueries(await t.holding(PEOPLE), queries, { message: /\$not\b.*'operators'/ })
  },

  'whitelist: on every method': async (t) => {
    const service = await t.holding(PEOPLE)
    const params = { query: { age: { $not: { $gt: 99 } } } }
    const calls = [
      () => service.get('a', params),
      () => service.update('a', {}, params),
      () => service.patch('a', { age: 1 }, params),
      () => service.remove('a', params),
      () => service.create(t.record({ id: 'a' }), { ...params, upsert: true })
    ]
    for (const call of calls) await fails(call(), 'BadRequest', { message: /\$not/ })
    t.same(await t.all(service), PEOPLE)
  },

  'whitelist: operators, filters and whitelist allow': async (t) => {
    const service = await t.holding(PEOPLE.slice(0, 4))
    const [nested, top] = [{ age: { $not: { $gt: 20 } } }, { $nor: [{ age: 20 }] }]
    const ids = async (query: Row, adapter: Row): Promise<string> =>
      t.idSet(await service.find({ query, adapter }))
    assert.equal(await ids(nested, { operators: ['$not'] }), 'b d')
    assert.equal(await ids(top, { filters: { $nor: true } }), 'a c')
    assert.equal(await ids({ ...nested, $nor: [{ name: 'Bo' }] }, { whitelist: ['$not', '$nor'] }), 'd')
    assert.equal(await ids({ $nor: 'Ada' }, { filters: { $nor: (name: string) => [{ name }] } }), 'b c d')
  },

  'whitelist: an allowed operator that the engine lacks is not ignored': async (t) => {
    const service = await t.holding(PEOPLE, { whitelist: ['$madeUp'] })
    await t.refusesQueries(service, [{ $madeUp: 1 }, { age: { $madeUp: 1 } }])
  },

  'whitelist: hook-less methods skip it': async (t) => {
    const service = await t.holding(PEOPLE.slice(0, 4))
    assert.equal(t.idSet(await service._find({ query: { age: { $not: { $gt: 20 } } } })), 'b d')
  },

  'whitelist: a validated query skips it, and nothing else': async (t) => {
    const service = await t.holding(PEOPLE.slice(0, 4), { paginate: { default: 1, max: 2 } })
    const page = await service.find({ query: validated({ age: { $not: { $gt: '30' } }, $limit: '50' }) })
    assert.deepEqual([page.total, page.limit, page.data.length], [3, 2, 2])
    await fails(service.find({ query: validated({ age: 'old' }) }), 'BadRequest')
    for (const query of [
      { $where: 'true' },
      { $or: [{ $expr: { $function: {} } }] },
      { $expr: { $accumulator: {} } }
    ]) {
      await fails(service.find({ query: validated(query) }), 'BadRequest', {
        message: /\$(where|function|accumulator).*'whitelist'/
      })
    }
  }
}
