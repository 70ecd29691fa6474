// Each tenant's calls go to its own table or rows, however the app tells them apart.
import { randomUUID } from 'node:crypto'
import { beforeAll, afterAll, describe, expect, it } from 'vitest'
import { KnexService, transaction } from '../src/index.js'
import { column, onEachDriver, warnings } from './setup.js'

const newName = () => `t${randomUUID().slice(0, 8)}`
const COLUMNS =
  '(id int primary key, full_name varchar(20), name_de varchar(20), name_fr varchar(20), meta json)'
const OPTIONS = { multi: true, paginate: { default: 9 }, fields: { meta: 'json' } }

/** Leaves only the record 2 in an empty table. */
async function useEveryMethod(service, params, name = 'full_name') {
  const withQuery = (query) => ({ ...params, query })
  await service.create(
    [1, 2, 3].map((id) => ({ id, [name]: 'a', meta: { id } })),
    params
  )
  await service.create({ id: 4 }, params)
  await service.update(2, { ...(await service.get(2, params)), [name]: 'b' }, params)
  expect(await service.patch(1, { meta: { id: 9 } }, params)).toMatchObject({ id: 1, meta: { id: 9 } })
  expect(await service.patch(null, { [name]: 'c' }, withQuery({ [name]: 'b' }))).toHaveLength(1)
  expect(
    await service.find(withQuery({ 'meta.id': { $gt: 1 }, $sort: { [name]: -1, id: 1 }, $select: ['meta'] }))
  ).toMatchObject({
    total: 3,
    data: [2, 1, 3].map((id) => ({ id }))
  })
  await service.remove(1, params)
  await service.remove(null, withQuery({ id: { $gt: 2 } }))
}

const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())
const camelKeys = (row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [camel(key), value]))
const config = {
  wrapIdentifier: (name, wrap, context) => (context?.rename ? context.rename(name, wrap) : wrap(name)),
  postProcessResponse: (rows, context) => (context?.camel && Array.isArray(rows) ? rows.map(camelKeys) : rows)
}

onEachDriver(
  'a table that `db` chooses',
  (t) => {
    const schema = newName()
    beforeAll(() =>
      t.db.raw(t.engine === 'sqlite' ? `attach ':memory:' as ${schema}` : `create schema ${schema}`)
    )
    afterAll(() => t.engine === 'mysql' && t.db.raw(`drop schema ${schema}`))

    const serviceWith = (name, db, options) =>
      new (class extends KnexService {
        db = (params) => db(super.db(params), params)
      })({ Model: t.db, name, ...OPTIONS, ...options })
    const renaming = (from, to) => ({ rename: (name, wrap) => (name === from ? to(wrap) : wrap(name)) })

    it.each(
      [
        ['by ref', (name) => () => t.db(t.db.ref(name).withSchema(schema))],
        ['by raw SQL', (name) => () => t.db(t.db.raw(`??.${name}`, [schema]))],
        ['with an alias', (name) => () => t.db(`${schema}.${name} as ${name}`)],
        ['with an alias in an object', (name) => () => t.db({ [name]: `${schema}.${name}` })],
        ['through a subquery', (name) => () => t.db.from(t.db(name).withSchema(schema).as(name))],
        [
          'by a context that fills in the schema',
          () => (builder) =>
            builder.withSchema('$tenant').queryContext(renaming('$tenant', (wrap) => wrap(schema)))
        ],
        [
          'by a context that adds the schema',
          (name) => (builder) =>
            builder.queryContext(renaming(name, (wrap) => `${wrap(schema)}.${wrap(name)}`))
        ]
      ].filter(([way]) => t.engine !== 'sqlite' || !way.includes('adds'))
    )('%s takes every write', async (_way, dbFor) => {
      const name = newName()
      for (const table of [name, `${schema}.${name}`]) await t.db.raw(`create table ${table} ${COLUMNS}`)
      await t.db(name).insert({ id: 1, full_name: 'shared' })
      await useEveryMethod(serviceWith(name, dbFor(name)), {})
      expect(await t.db(name).withSchema(schema).select('id', 'full_name')).toEqual([
        { id: 2, full_name: 'c' }
      ])
      expect(await t.db(name).pluck('full_name')).toEqual(['shared'])
    })

    it('by a context that adds a prefix serves several tenants at once', async () => {
      const [name, tenants] = [newName(), ['a', 'b']]
      for (const tenant of tenants) await t.db.raw(`create table ${tenant}_${name} ${COLUMNS}`)
      const service = serviceWith(name, (builder, { tenant }) =>
        builder.queryContext(renaming(name, (wrap) => wrap(`${tenant}_${name}`)))
      )
      await Promise.all(tenants.map((tenant) => useEveryMethod(service, { tenant })))
      for (const tenant of tenants) expect(await t.db(`${tenant}_${name}`).pluck('id')).toEqual([2])
    })

    it.each([
      ['schema', (builder) => builder.withSchema(schema)],
      ['context', (builder, name) => builder.queryContext(renaming(name, (wrap) => wrap(`${name}_own`)))]
    ])('is not written in place of the one that a builder reads by its %s', async (way, move) => {
      const name = newName()
      const own = way === 'schema' ? `${schema}.${name}` : `${name}_own`
      for (const table of [name, own]) {
        await t.db.raw(`create table ${table} ${COLUMNS}`)
        await t.db(table).insert([1, 2, 3].map((id) => ({ id, full_name: 'a' })))
      }
      const options = { Model: t.db, name, ...OPTIONS }
      const service = new (class extends KnexService {
        createQuery = (params) => move(super.createQuery(params), name)
      })(options)
      await service.update(1, await service.patch(1, { full_name: 'b' }))
      await service.remove(2)
      await new KnexService(options).remove(null, { knex: move(t.db(name).where({ id: 3 }), name) })
      expect(await t.db(own).pluck('full_name')).toEqual(['b'])
      expect(await t.db(name).pluck('full_name')).toEqual(['a', 'a', 'a'])
    })

    it.skipIf(t.engine === 'sqlite')(
      'takes the writes of a builder that reads a read-only view of it',
      async () => {
        const { name } = await t.raw([
          'create table $t (id int primary key, v int)',
          'insert into $t values (1, 1), (2, 2)',
          `create view ${schema}.$t as select id, max(v) as v from $t group by id`
        ])
        const service = new (class extends KnexService {
          createQuery = (params) => super.createQuery(params).withSchema(schema)
        })({ Model: t.db, name })
        expect(await service.patch(1, { v: 5 })).toEqual({ id: 1, v: 5 })
        await service.remove(2)
        expect(await t.db(name)).toEqual([{ id: 1, v: 5 }])
      }
    )

    it('maps column names by the context of each call', async () => {
      const { name } = await t.raw([`create table $t ${COLUMNS}`])
      const service = serviceWith(name, (builder, { context }) =>
        context ? builder.queryContext(context) : builder
      )
      const snake = (given, wrap) => wrap(given.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`))
      await useEveryMethod(service, { context: { camel: true, rename: snake } }, 'fullName')
      for (const locale of ['de', 'fr'])
        await service.patch(
          2,
          { name: locale },
          { context: renaming('name', (wrap) => wrap(`name_${locale}`)) }
        )
      expect(await service.get(2)).toMatchObject({ full_name: 'c', name_de: 'de', name_fr: 'fr' })
    })
  },
  { config }
)

onEachDriver(
  'under row-level security',
  (t) => {
    const AT = new Date('2021-01-31T12:00:00Z')
    const fields = { at: 'date', paid: 'boolean' }

    async function setUp(grant = 'all', options = {}) {
      const role = newName()
      const service = await t.raw(
        [
          'create table $t (id int primary key, tenant text, at bigint, paid char(1))',
          `insert into $t values (1, 'old', ${AT / 1000}, 'Y')`,
          `create role ${role}; grant ${grant} on $t to ${role}`,
          "alter table $t enable row level security; create policy own on $t using (tenant = current_setting('app.tenant'))"
        ],
        { fields, ...options }
      )
      const as = (tenant, work) =>
        transaction.run(t.db, (trx) =>
          trx.raw(`set local role ${role}; set local app.tenant = '${tenant}'`).then(work)
        )
      const create = (tenant, id) =>
        as(tenant, () => service.create({ id, tenant, at: AT, paid: true }, { query: { $select: [] } }))
      return { service, as, create, warned: warnings() }
    }

    it('a tenant without rows does not decide how the others read and write', async () => {
      const { service, as, create, warned } = await setUp()
      expect(await as('new', () => service.find())).toEqual([])
      expect(await as('old', () => service.get(1))).toMatchObject({ at: AT, paid: true })
      await create('old', 2)
      // An error makes Rachis sample the table again.
      await expect(as('new', () => service.find({ query: { nope: 1 } }))).rejects.toThrow('nope')
      await create('new', 3)
      const rows = await t.db(service.name)
      expect([column(rows, 'at'), column(rows, 'paid')]).toEqual([
        Array(3).fill(`${AT / 1000}`),
        ['Y', 'Y', 'Y']
      ])
      expect(warned.filter((message) => message.includes('sees no value'))).toEqual([])
    })

    it("a new tenant's first row does not change the form that the others have shown", async () => {
      const { service, as } = await setUp()
      await as('old', () => service.get(1))
      await t.db(service.name).insert({ id: 2, tenant: 'new', at: Number(AT), paid: '1' })
      await expect(as('new', () => service.find({ query: { nope: 1 } }))).rejects.toThrow('nope')
      const found = [await as('old', () => service.get(1)), await as('new', () => service.get(2))]
      expect(column(found, 'at')).toEqual([AT, AT])
    })

    describe.each([
      ['has no rows', 'all', 'new'],
      ['may not read the columns', 'insert, select (id, tenant)', 'old']
    ])('a first writer that %s', (_why, grant, tenant) => {
      it('gets a warning for each column whose form is not set', async () => {
        const { service, create, warned } = await setUp(grant, { storeDatesAs: 'seconds' })
        await create(tenant, 2)
        expect(warned.filter((message) => message.includes('sees no value'))).toEqual([
          expect.stringContaining("'paid'")
        ])
        expect(await t.db(service.name).pluck('at')).toEqual(Array(2).fill(`${AT / 1000}`))
      })
    })
  },
  { only: ['postgres'] }
)
