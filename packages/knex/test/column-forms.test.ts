// Columns whose names or forms other programs chose.
import { expect, it } from 'vitest'
import { column, onEachDriver, throughJson, walk, warnings } from './setup.js'

const [JANUARY, FEBRUARY, MARCH] = ['2021-01-31T12:00Z', '2021-02-01T12:00Z', '2021-03-01T00:00Z'].map(
  (text) => new Date(text)
)
const UUIDS = ['A', 'B', 'C'].map((digit) => `${digit}1234567-89AB-CDEF-0123-456789ABCDEF`)

onEachDriver('a column of another program', (t) => {
  const holding = (type, values, options, indexed) =>
    t.raw(
      [
        `create table $t (id integer primary key, v ${type})`,
        `insert into $t values ${values.map((value, at) => `(${at + 1}, '${value}')`).join(', ')}`,
        ...(indexed ? ['create index $t_v on $t (v)'] : [])
      ],
      { whitelist: ['$after'], cursorFields: ['v'], ...options }
    )
  const stored = async ({ name }) => (await t.db(name).orderBy('id')).map(({ v }) => String(v))
  const ids = async (service, v) => column(await service.find({ query: { v, $sort: { id: 1 } } }), 'id')

  const DATES = [JANUARY, FEBRUARY, MARCH]
  const FORMS = [
    ['integer', 'date', ['1612094400', '1612180800', '1614556800'], DATES],
    ['bigint', 'date', ['1612094400', '1612180800', '1614556800'], DATES],
    ['bigint', 'date', ['1612094400000', '1612180800000', '1614556800000'], DATES],
    ['bigint', 'date', ['202101311200', '202102011200', '202103010000'], DATES],
    ['integer', 'day', ['20210131', '20210201', '20210301'], ['2021-01-31', '2021-02-01', '2021-03-01']],
    ...['', ' UTC', ' +0000 UTC'].map((zone) => [
      ...['varchar(40)', 'date'],
      ['2021-01-31 12:00:00', '2021-02-01 12:00:00', '2021-03-01 00:00:00'].map((clock) => clock + zone),
      DATES
    ]),
    [
      'varchar(40)',
      'date',
      ['2021-01-31 07:00:00', '2021-02-01 07:00:00', '2021-02-28 19:00:00'].map(
        (clock) => `${clock} -0500 EST`
      ),
      DATES
    ],
    [
      'bigint',
      'date',
      ['1612094400123456', '1612180800000000', '1614556800000000'],
      [new Date(+JANUARY + 123), FEBRUARY, MARCH]
    ],
    [
      'double precision',
      'date',
      ['1612094400.1234', '1612180800', '1614556800'],
      [new Date(+JANUARY + 123), FEBRUARY, MARCH]
    ],
    [
      'decimal(16, 4)',
      'date',
      [
        '1612094400.1234',
        '1612180800.0002',
        t.engine === 'sqlite' || t.client === 'mysql' ? '1614556800' : '1614556800.0000'
      ],
      [new Date(+JANUARY + 123), FEBRUARY, MARCH]
    ]
  ]

  it.each(FORMS.flatMap((row) => [false, true].map((indexed) => [...row, indexed])))(
    'is read, searched and written in its form: %s as %s, %j (%#)',
    async (type, v, values, shown, indexed) => {
      const service = await holding(type, values.slice(0, 2), { fields: { v } }, indexed)
      expect(await ids(service, shown[1])).toEqual([2])
      expect(await service.create({ id: 3, v: shown[2] })).toEqual({ id: 3, v: shown[2] })
      expect(column(await service.find({ query: { $sort: { id: 1 } } }), 'v')).toEqual(shown)
      await service.update(1, throughJson(await service.get(1)))
      await service.create(throughJson(await service.get(1)), { upsert: true })
      expect(await stored(service)).toEqual(values)
      expect(await ids(service, { $lte: shown[0] })).toEqual([1])
      expect(await ids(service, { $gt: shown[1] })).toEqual([3])
      expect(await ids(service, { $lte: shown[1] })).toEqual([1, 2])
      expect(await ids(service, { $lt: v === 'day' ? '2100-01-01' : new Date('2100-01-01') })).toEqual([
        1, 2, 3
      ])
      expect(await ids(service, { $in: [shown[0], shown[2]] })).toEqual([1, 3])
      expect(await walk(service, { v: -1 }, 1)).toEqual([3, 2, 1])
      const { aggregates } = await service.find({
        aggregate: { terms: { terms: 'v' }, months: { histogram: 'v', interval: 'month' } }
      })
      expect([column(aggregates.terms, 'value'), column(aggregates.months, 'count')]).toEqual([
        shown,
        [1, 1, 1]
      ])
    }
  )

  it('compares whole seconds with a date that lies between two', async () => {
    const service = await holding('integer', ['1612094400', '1612094401'], { fields: { v: 'date' } })
    const between = new Date(+JANUARY + 500)
    const found = (operator) => ids(service, { [operator]: operator.endsWith('in') ? [between] : between })
    expect(await Promise.all(['$gt', '$gte', '$lt', '$lte', '$in', '$nin', '$ne'].map(found))).toEqual([
      [2],
      [2],
      [1],
      [1],
      [],
      [1, 2],
      [1, 2]
    ])
  })

  it('holds seconds, though most of its rows hold 0', async () => {
    const service = await holding('integer', [0, 0, 0, 1612094400], { fields: { v: 'date' } })
    expect((await service.get(4)).v).toEqual(JANUARY)
  })

  it('takes its unit from `storeDatesAs`', async () => {
    const service = await holding('bigint', [1612094400], {
      fields: { v: 'date' },
      storeDatesAs: 'milliseconds'
    })
    expect((await service.get(1)).v).toEqual(new Date(1612094400))
  })

  it.each([
    ['char(1)', 'boolean', ['Y', 'N', 'Y'], true],
    ['varchar(5)', 'boolean', ['False', '', 'True'], true],
    ['char(36)', 'uuid', UUIDS, UUIDS[2].toLowerCase()]
  ])('gets a new value in its form: %s as %s', async (type, v, values, given) => {
    const service = await holding(type, values.slice(0, 2), { fields: { v } }, true)
    expect(await ids(service, given)).toEqual(values[0] === values[2] ? [1] : [])
    await service.create({ id: 3, v: given })
    expect(await stored(service)).toEqual(values)
    expect(await ids(service, given)).toContain(3)
  })

  it.each([
    ['bigint', 'string', ['9007199254740992', '9007199254740993']],
    ['integer', 'date', ['1612094400', '0']],
    ['integer', 'day', ['20210131', '0']],
    ['integer', 'boolean', ['0', '-1']]
  ])('is the key of an upsert: %s as %s', async (type, v, values) => {
    const service = await t.raw(
      [
        `create table $t (v ${type} primary key, n integer) ${t.engine === 'sqlite' ? 'without rowid' : ''}`,
        `insert into $t values (${values[0]}, 1), (${values[1]}, 2)`
      ],
      { id: 'v', fields: { v } }
    )
    const [first, second] = await service.find({ query: { $sort: { n: 1 } } })
    await service.create({ ...second, n: 3 }, { upsert: true })
    expect(await service.find({ query: { $sort: { n: 1 } } })).toEqual([first, { ...second, n: 3 }])
  })

  it.each(['day', 'date', 'integer', 'decimal', 'boolean', 'uuid'])(
    "keeps '' through an upsert, as %s",
    async (v) => {
      const service = await holding('varchar(40)', [''], { fields: { v } })
      await service.create(await service.get(1), { upsert: true })
      expect(await stored(service)).toEqual([''])
    }
  )

  it.each([
    ['digits', 20210131, 20220304],
    ['compact times', 20210131120000, 20220304000000],
    ['seconds', 1612094400, 1646352000],
    ['milliseconds', 1612094400000, 1646352000000]
  ])('is a day in a column of %s', async (_form, first, added) => {
    const service = await holding('bigint', [first], { fields: { v: 'day' } })
    expect(await service.create({ id: 2, v: '2022-03-04' })).toEqual({ id: 2, v: '2022-03-04' })
    expect((await stored(service)).map(Number)).toEqual([first, added])
    for (const v of ['2021-01-31', { $lte: '2021-01-31' }, { $gt: '2021-01-30', $lt: '2022-03-04' }])
      expect(await ids(service, v)).toEqual([1])
  })

  it.runIf(t.engine === 'sqlite')(
    'has a few seconds among milliseconds, which the app is asked about',
    async () => {
      const [values, given] = [[+JANUARY, +FEBRUARY, MARCH / 1000], warnings()]
      const read = async (options) => column(await (await holding('datetime', values, options)).find(), 'v')
      expect(await read({ storeDatesAs: 'seconds' })).toEqual(DATES)
      expect([await read({ storeDatesAs: 'milliseconds' }), given]).toEqual([
        values.map((v) => new Date(v)),
        []
      ])
      expect(await read()).toEqual(values.map((v) => new Date(v)))
      expect(given).toEqual([expect.stringContaining('storeDatesAs')])
    }
  )

  it('is a day in a number column that has none yet', async () => {
    const service = await holding('integer', [0], { fields: { v: 'day' } })
    expect(await service.patch(1, { v: '2022-03-04' })).toEqual({ id: 1, v: '2022-03-04' })
  })

  it('is a date in a column of digits, or is found as it is', async () => {
    const service = await holding('integer', [20210131, 20210201, 99999999, 0], { fields: { v: 'date' } })
    const shown = [new Date('2021-01-31'), new Date('2021-02-01'), 99999999, 0]
    expect(column(await service.find({ query: { $sort: { id: 1 } } }), 'v')).toEqual(shown)
    for (const [at, v] of shown.entries()) expect(await ids(service, v)).toEqual([at + 1])
  })

  it('is found by its day in a column of timestamps', async () => {
    const type = t.engine === 'postgres' ? 'timestamp' : 'datetime'
    const service = await holding(type, ['2021-01-01 10:00:00', '2021-01-02 10:00:00'], {
      fields: { v: 'day' }
    })
    for (const v of ['2021-01-01', { $lte: '2021-01-01' }, { $ne: '2021-01-02' }])
      expect(await ids(service, v)).toEqual([1])
  })

  it('is a date in a column of days', async () => {
    const service = await holding('date', ['2021-01-01'], { fields: { v: 'date' } })
    const [v, noon] = [new Date('2021-01-02'), new Date('2021-01-01T12:00Z')]
    expect([await service.create({ id: 2, v }), await ids(service, noon)]).toEqual([{ id: 2, v }, []])
    for (const condition of [v, { $gte: noon }]) expect(await ids(service, condition)).toEqual([2])
  })

  it('is a UUID as 32 digits in upper case', async () => {
    const [v, other] = ['a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', 'b0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11']
    const spelt = [v, other].map((uuid) => uuid.replaceAll('-', '').toUpperCase())
    const service = await holding('char(32)', spelt.slice(0, 1), { fields: { v: 'uuid' } })
    await service.create({ id: 2, v: other })
    expect([await service.find({ query: { v } }), await stored(service)]).toEqual([[{ id: 1, v }], spelt])
  })

  it.runIf(t.engine === 'mysql').each(['latin1', 'utf8mb3'])(
    'loses no JSON as %s text, outside strict mode',
    async (charset) => {
      const afterCreate = (connection, done) => connection.query("set sql_mode = ''", done)
      const options = {
        Model: t.connect({}, { pool: { afterCreate } }),
        fields: { v: 'json' },
        dataOperators: ['$set']
      }
      const service = await holding(`text character set ${charset}`, ['{"x": NaN}', '{"n": 1}'], options)
      await t.db(service.name).insert({ id: 3, v: String.raw`{"\u00e9": "\ud83d\ude00", "n": 1}` })
      const refusal = { name: 'BadRequest' }
      await expect(service.patch(1, { 'v.n': 2 })).rejects.toMatchObject(refusal)
      expect((await service.patch(2, { 'v.n': 2 })).v).toEqual({ n: 2 })
      const patched = service.patch(3, { 'v.è': 2 })
      if (t.server === 'mysql8') expect((await patched).v).toEqual({ é: '😀', n: 1, è: 2 })
      else await expect(patched).rejects.toMatchObject(refusal)
      expect((await service.update(3, { v: { é: '😀', n: 2 } })).v).toEqual({ é: '😀', n: 2 })
    }
  )

  it.runIf(t.engine === 'sqlite')('takes a boolean as a tinyint(1)', async () => {
    const service = await holding('tinyint(1)', [1, 0])
    expect([await ids(service, true), await service.patch(1, { v: false })]).toEqual([[1], { id: 1, v: 0 }])
  })

  it.each(['Invoice No.', 'Sepal.Length', '$ amount'])(
    'keeps its value through an update, when it is named %s',
    async (name) => {
      const quoted = t.db.client.wrapIdentifierImpl(name)
      const service = await t.raw([
        `create table $t (id integer primary key, ${quoted} text)`,
        "insert into $t values (1, 'a')"
      ])
      expect(await service.update(1, await service.get(1))).toEqual({ id: 1, [name]: 'a' })
      if (name[0] === '$') return
      await service.create({ id: 2, [name]: 'b' })
      await service.patch(2, { [name]: 'c' })
      const query = { [name]: { $gt: 'a' }, $sort: { [name]: 1 }, $select: [name] }
      expect(await service.find({ query })).toEqual([{ id: 2, [name]: 'c' }])
    }
  )
})

const toCamel = (row) =>
  row && typeof row === 'object'
    ? Object.fromEntries(
        Object.entries(row).map(([key, value]) => [
          key.replace(/_(.)/g, (_, next) => next.toUpperCase()),
          value
        ])
      )
    : row

onEachDriver(
  'a mapping of names that cannot be reversed',
  (t) => {
    it('still leads to the column that a record shows', async () => {
      const service = await t.raw([
        'create table $t (id integer primary key, line_1 text, zip1 text, zip_1 text)',
        "insert into $t values (1, 'Main St', 'hidden', 'shown')"
      ])
      const record = { id: 1, line1: 'Main St', zip1: 'shown' }
      expect(await service.update(1, await service.get(1))).toEqual(record)
      expect(await service.patch(null, { line1: 'High St' }, { query: { line1: 'Main St' } })).toEqual([
        { ...record, line1: 'High St' }
      ])
      expect(await t.db(service.name).first('zip1')).toEqual({ zip1: 'hidden' })
    })
  },
  {
    config: {
      wrapIdentifier: (name, quote) => quote(name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
      postProcessResponse: (result) => (Array.isArray(result) ? result.map(toCamel) : toCamel(result))
    }
  }
)
