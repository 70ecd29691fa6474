// Text columns that the `fields` option calls numbers or dates. JavaScript's order of the returned values is the oracle.
import { expect, it } from 'vitest'
import { KnexService } from '../src/index.js'
import { column, onEachDriver, refusal, seeded, walk } from './setup.js'

const CURSORS = { whitelist: ['$after'], cursorFields: ['v'] }
const HOUR = 3_600_000
const START = Date.UTC(2020, 1, 27)

const pick = (random, list) => list[Math.floor(random() * list.length)]
const whole = (random, size) => Math.floor(random() * size)
const iso = (time) => new Date(time).toISOString()
const hour = (random) => START + whole(random, 120) * HOUR
const digits = (text) => text.replace(/\D/g, '')

const numeral = (random, number) =>
  pick(random, [
    String(number),
    number.toFixed(3),
    number < 0 ? `-00${-number}` : `00${number}`,
    number < 0 ? String(number) : `+${number}`
  ])

/** Each gives a stored text, and the number or time that its writer meant. */
const WRITERS = [
  ['integer', 'plain', (random, n = whole(random, 240) - 120) => [String(n), n]],
  ['integer', 'padded', (random, n = whole(random, 240)) => [String(n).padStart(5, '0'), n]],
  ['integer', 'mixed', (random, n = whole(random, 240) - 120) => [numeral(random, n), n]],
  ['number', 'mixed', (random, n = whole(random, 240) / 8 - 15) => [numeral(random, n), n]],
  ['number', 'exponent', (random, n = whole(random, 240) * 2.5 - 150) => [n.toExponential(), n]],
  ['decimal', 'mixed', (random, n = whole(random, 240) / 4 - 15) => [numeral(random, n), n]],
  ['date', 'ISO', (random, at = hour(random) + whole(random, 3)) => [iso(at), at]],
  ['date', 'plain', (random, at = hour(random)) => [iso(at).slice(0, 19).replace('T', ' '), at]],
  ['date', 'offset', (random, at = hour(random)) => [`${iso(at + 2 * HOUR).slice(0, 19)}+02:00`, at]],
  ['date', 'seconds', (random, at = hour(random)) => [String(at / 1000), at]],
  ['date', 'milliseconds', (random, at = hour(random) + 1) => [String(at), at]],
  ['date', 'microseconds', (random, at = hour(random) + 1) => [`${at}000`, at]],
  ['date', 'clock', (random, at = hour(random)) => [digits(iso(at)).slice(0, 14), at]],
  [
    'date',
    'mixed',
    (random, at = hour(random)) => [
      pick(random, [
        iso(at),
        iso(at).slice(0, 16).replace('T', ' '),
        `${iso(at + 5.5 * HOUR).slice(0, 23)}+05:30`,
        `${iso(at - 8 * HOUR).slice(0, 19)}-08:00`,
        String(at)
      ]),
      at
    ]
  ],
  ...[
    ['plain', (at) => iso(at).slice(0, 10)],
    ['digits', (at) => digits(iso(at)).slice(0, 8)],
    ['mixed', (at, random) => pick(random, [iso(at).slice(0, 10), iso(at + 23 * HOUR), String(at)])]
  ].map(([form, spell]) => [
    'day',
    form,
    (random, at = START + whole(random, 400) * 24 * HOUR) => [spell(at, random), at]
  ])
]

const TESTS = { $gt: (a, b) => a > b, $gte: (a, b) => a >= b, $lt: (a, b) => a < b, $lte: (a, b) => a <= b }

onEachDriver('a text column with another type in `fields`', (t) => {
  function holding(v, texts, { indexed, ...options } = {}) {
    return t.raw(
      [
        'create table $t (id integer primary key, v varchar(40))',
        `insert into $t values ${texts.map((text, at) => `(${at + 1}, ${text === null ? null : `'${text}'`})`).join()}`,
        ...(indexed ? ['create index $t_v on $t (v)'] : [])
      ],
      { fields: { v }, ...CURSORS, ...options }
    )
  }
  const ids = async (service, query) =>
    column(await service.find({ query: { $sort: { id: 1 }, ...query } }), 'id')
  const stored = async (service) => column(await t.db(service.name).orderBy('id'), 'v')

  it.each(WRITERS.flatMap(([v, form, write]) => [false, true].map((indexed) => [v, form, indexed, write])))(
    'is read, compared, sorted and walked as a %s in the %s form (indexed: %s)',
    async (v, form, indexed, write) => {
      const random = seeded(`${v} ${form}`)
      const rows = Array.from({ length: 24 }, () => write(random))
      const meant = rows.map(([, value]) => value)
      const service = await holding(v, [...rows.map(([text]) => text), null], { indexed })
      const given = (value) =>
        v === 'date' ? new Date(value) : v === 'day' ? iso(value).slice(0, 10) : value
      const shown = column(await service.find({ query: { $sort: { id: 1 } } }), 'v').slice(0, -1)
      expect(v === 'decimal' ? shown.map(Number) : shown).toEqual(meant.map(given))

      const where = (test) => meant.flatMap((value, at) => (test(value) ? [at + 1] : []))
      const step = v === 'day' ? 24 * HOUR : 1
      for (const edge of [meant[0], meant[1], meant[2] + step, meant[3] - step]) {
        expect(await ids(service, { v: given(edge) })).toEqual(where((value) => value === edge))
        for (const [op, test] of Object.entries(TESTS)) {
          const expected = where((value) => test(value, edge))
          expect(await ids(service, { v: { [op]: given(edge) } }), `${op} ${edge}`).toEqual(expected)
        }
      }

      const ascending = [undefined, ...meant.toSorted((a, b) => a - b)]
      for (const direction of [1, -1]) {
        const sorted = await ids(service, { $sort: { v: direction } })
        expect(sorted.map((id) => meant[id - 1])).toEqual(direction > 0 ? ascending : ascending.toReversed())
        const walked = await walk(service, { v: direction }, 4)
        expect(walked.map((id) => meant[id - 1])).toEqual(sorted.map((id) => meant[id - 1]))
        expect(new Set(walked).size).toBe(25)
      }

      const before = await stored(service)
      await service.patch(null, { v: given(meant[0]) }, { query: { v: given(meant[0]) } })
      expect(await stored(service)).toEqual(before)
    }
  )

  it.each([
    ['integer', ['10', 'N/A', '9', '', '1x'], 0],
    ['date', ['2021-03-01T00:00:00Z', 'soon', '2021-01-01 00:00', '', '2021-13-45'], new Date(0)]
  ])('keeps text that is no %s out of ranges, and walks it once', async (v, texts, low) => {
    const service = await holding(v, texts)
    const found = await ids(service, { v: { $gt: low } })
    // SQLite sorts an invalid date by its text.
    expect(t.engine === 'sqlite' && v === 'date' ? found.slice(0, 2) : found).toEqual([1, 3])
    for (const direction of [1, -1])
      expect((await walk(service, { v: direction }, 1)).toSorted()).toEqual([1, 2, 3, 4, 5])
  })

  it("compares as text under `semantics: 'native'`", async () => {
    const service = await holding('integer', ['10', '9'], { semantics: 'native' })
    expect(await ids(service, { $sort: { v: 1 } })).toEqual([1, 2])
  })

  it.each([
    ['integer', ['00012', '00345'], 7, '00007'],
    ['number', ['1.50', '22.25'], 3, '3.00'],
    ['number', ['1.50', '22.25'], 0.125, '0.125'],
    ['number', ['1.5', '22.25'], 3, '3'],
    ['date', ['1612094400'], new Date('2022-02-03T04:05:06Z'), '1643861106'],
    ['date', ['20210131120000'], new Date('2022-02-03T04:05:06Z'), '20220203040506'],
    ['day', ['2021-01-31 00:00:00'], '2022-02-03', '2022-02-03 00:00:00'],
    ['day', ['20210131'], '2022-02-03', '20220203']
  ])('gives a new %s the form of %j', async (type, texts, v, text) => {
    const service = await holding(type, texts, { indexed: true })
    expect(await service.create({ id: 9, v })).toEqual({ id: 9, v })
    expect([(await stored(service)).at(-1), await ids(service, { v })]).toEqual([text, [9]])
  })

  const many = (oddAt, odd, usual = (n) => String(n + 10_000)) =>
    Array.from({ length: 3000 }, (_, n) => (n === oddAt ? odd : usual(n)))

  it.each(['007', '+7', '.7e1'])('is found as %s among many, at the first call', async (odd) => {
    // Zeros and signs fill the start of the index.
    const texts = many(1500, odd, (n) => String(n < 300 ? -(n % 2) : n + 10))
    expect(await ids(await holding('integer', texts, { indexed: true }), { v: 7 })).toEqual([1501])
  })

  it('is walked in one order, though the walk meets a new spelling', async () => {
    const texts = many(1500, '2020-04-29 13:00:00', (n) => iso(START + n * HOUR))
    const service = await holding('date', texts, { indexed: true })
    const walked = []
    for await (const { id } of service._iterate({ query: { $sort: { v: 1 } } })) walked.push(id)
    expect([walked.length, new Set(walked).size]).toEqual([3000, 3000])
  })

  it('is read as a compact date where the sample has none, or has them only in the last rows', async () => {
    const shown = [new Date('2021-01-31'), new Date('2021-02-01T12:00:00Z')]
    const late = await holding('date', [...Array(1000).fill(null), '20210131', '20210201120000'])
    const hidden = await holding('date', many(1500, '20210131', () => null).with(1501, '20210201120000'))
    for (const service of [late, hidden]) {
      expect(column(await service.find({ query: { v: { $ne: null }, $sort: { v: 1 } } }), 'v')).toEqual(shown)
      expect(await ids(service, { v: { $lt: '2000-01-01' } })).toEqual([])
      expect(await ids(service, { v: { $in: shown } })).toHaveLength(2)
    }
    await late.create({ id: 2000, v: new Date('2022-03-04') })
    expect((await stored(late)).at(-1)).toMatch(/^20220304/)
  })

  it.each(['day', 'date'])('is shown as it is if it is no %s, among compact ones', async (type) => {
    const odd = ['00000000', '1', '2021013']
    const service = await holding(type, [...odd, '20210131', '20210201', '20210202', '20210203'])
    for (const [at, v] of odd.entries()) {
      expect(await service.update(at + 1, await service.get(at + 1))).toEqual({ id: at + 1, v })
      expect(await ids(service, { v })).toEqual([at + 1])
    }
    expect(await ids(service, { v: { $lt: '2021-02-01' }, id: { $gt: 1 } })).toEqual([4])
    await service.create({ id: 9, v: '2022-03-04' })
    expect((await stored(service)).at(-1)).toBe('20220304')
  })

  it.each([
    ['20210131120000', '2022-02-03T04:05:06.789Z', '20220203040506'],
    ['202101311200', '2022-02-03T04:05:00Z', '202202030405'],
    ['20210131', '2022-02-03T04:05:06Z', '20220203040506']
  ])('keeps a compact form such as %s for %s', async (first, date, text) => {
    const service = await holding('date', [first])
    const { v } = await service.create({ id: 2, v: date })
    expect([await stored(service), await ids(service, { v })]).toEqual([[first, text], [2]])
    expect(await ids(service, { v: new Date(Number(v) + 1) })).toEqual([])
  })

  it.each([
    ['decimal', '19.99', 0.2, '20.19'],
    ['decimal', '12345678901234567890.12', 1, '12345678901234567891.12'],
    ['integer', '9007199254740993', 2, '9007199254740995'],
    ['integer', '00010', 1, '00011'],
    ['number', '1.5', 1, '2.5']
  ])('adds to the %s %s without loss', async (type, text, amount, sum) => {
    const service = await holding(type, [text, text, text], { dataOperators: ['$inc'] })
    await service.patch(1, { $inc: { v: amount } })
    expect(await service.patch(null, { $inc: { v: amount } }, { query: { id: { $gt: 1 } } })).toHaveLength(2)
    expect(await stored(service)).toEqual([sum, sum, sum])
  })

  it('adds atomically, counts no value as 0, and changes nothing if a row has no number', async () => {
    const service = await holding('integer', [null, '1,000'], { dataOperators: ['$inc'] })
    await Promise.all(Array.from({ length: 10 }, () => service.patch(1, { $inc: { v: 1 } })))
    await expect(service.patch(null, { $inc: { v: 1 } })).rejects.toMatchObject(refusal('invalid', ['v']))
    expect(await stored(service)).toEqual(['10', '1,000'])
  })

  it('takes a decimal with other places for a change', async () => {
    const service = await holding('decimal', ['1.5', '20'])
    await service.patch(1, { v: '1.50' })
    await service.patch(null, { v: '20.00' }, { query: { id: 2 } })
    expect(await stored(service)).toEqual(['1.50', '20.00'])
  })

  it('tells long numbers apart', async () => {
    const texts = [
      '-100000000000000000001',
      '-99999999999999999999',
      '99999999999999999999',
      '1e20',
      '100000000000000000001'
    ]
    const service = await holding('integer', texts)
    for (const { id, v } of await service.find()) {
      expect(await ids(service, { v })).toEqual([id])
      expect(await ids(service, { v: { $gte: v } })).toEqual([1, 2, 3, 4, 5].slice(id - 1))
      expect(await ids(service, { v: { $lt: v } })).toEqual([1, 2, 3, 4, 5].slice(0, id - 1))
    }
  })

  it('is walked by an id in several spellings, and refuses one more', async () => {
    const service = await t.raw(
      [
        'create table $t (v varchar(9) primary key, id integer)',
        "insert into $t values ('007', 1), ('7', 2), ('10', 3), ('0100', 4)"
      ],
      { id: 'v', fields: { v: 'integer' }, ...CURSORS }
    )
    expect([await walk(service, { v: 1 }, 1), await walk(service, { v: -1 }, 1)]).toEqual([
      [1, 2, 3, 4],
      [4, 3, 2, 1]
    ])
    await expect(service.create([{ v: 5 }, { v: 100 }])).rejects.toMatchObject(refusal('unique', ['v']))
    expect(await service.create({ v: 5, id: 5 })).toEqual({ v: 5, id: 5 })
  })

  it.each(['char(10)', ...(t.engine === 'mysql' ? ["enum('9', '010', '7')"] : [])])(
    'is read from a %s',
    async (type) => {
      const service = await t.raw(
        [
          `create table $t (id integer primary key, v ${type})`,
          "insert into $t values (1, '010'), (2, '9'), (3, '7')"
        ],
        { fields: { v: 'integer' }, ...CURSORS }
      )
      expect(column(await service.find({ query: { v: { $gt: 8 }, $sort: { v: 1 } } }), 'v')).toEqual([9, 10])
      expect([await ids(service, { v: 10 }), await walk(service, { v: 1 }, 1)]).toEqual([[1], [3, 2, 1]])
    }
  )

  it('sorts a distinct builder', async () => {
    const { name, options } = await holding('integer', ['10', '9'])
    class Distinct extends KnexService {
      createQuery(params) {
        return super.createQuery(params).distinct()
      }
    }
    expect(await new Distinct({ ...options, name }).find({ query: { $sort: { v: 1 } } })).toEqual([
      { id: 2, v: 9 },
      { id: 1, v: 10 }
    ])
  })
})
