// Text columns that the `fields` option calls numbers or dates. JavaScript's order of the returned values is the oracle.
import { expect, it } from 'vitest'
import { KnexService } from '../src/index.js'
import { column, onEachDriver, seeded, walk, warnings } from './setup.js'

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
    ['day', ['20210131'], '2022-02-03', '20220203']
  ])('gives a new %s the form of %j', async (type, texts, v, text) => {
    const service = await holding(type, texts, { indexed: true })
    expect(await service.create({ id: 9, v })).toEqual({ id: 9, v })
    expect([(await stored(service)).at(-1), await ids(service, { v })]).toEqual([text, [9]])
  })

  // The odd spelling is far from both ends of the table and of its index, and past the first stretch of the scan.
  const MANY = Array.from({ length: 13_000 }, (_, n) => (n === 11_000 ? '21.1e3' : String(n + 10_000)))

  it('is found in a rare spelling among many, at the first call', async () => {
    const service = await holding('number', MANY, { indexed: true })
    expect(await ids(service, { v: 21_100 })).toEqual([11_001, 11_101])
  })

  it('goes by a sample with `scanRetyped: false`, until a read returns the rare spelling', async () => {
    const service = await holding('number', MANY, { indexed: true, scanRetyped: false })
    expect(await ids(service, { v: 21_100 })).toEqual([11_101])
    await service.get(11_001)
    expect(await ids(service, { v: 21_100 })).toEqual([11_001, 11_101])
  })

  it.runIf(t.engine === 'postgres')('warns of a long scan', async () => {
    const seen = warnings()
    await t.db.raw('create table serials as select n::text as id from generate_series(1, 510000) n')
    await t.db.raw('alter table serials add primary key (id)')
    const service = new KnexService({ Model: t.db, name: 'serials', fields: { id: 'integer' } })
    expect(await service.get(7)).toEqual({ id: 7 })
    expect(seen).toEqual([expect.stringContaining('scanRetyped: false')])
  })
})
