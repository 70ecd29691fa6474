import { feathers } from '@feathersjs/feathers'
import { ERROR as OFFICIAL_ERROR } from '@feathersjs/knex'
import { expect, it } from 'vitest'
import factory, {
  ERROR,
  errorHandler,
  hooks,
  KnexAdapter,
  KnexService,
  Service,
  service,
  transaction
} from '../src/index.js'
import { connect } from './databases.js'
import { column, onEachDriver, refusal } from './setup.js'

const people = (table) => {
  table.increments()
  table.string('name')
  table.integer('age')
}

it('keeps the exports and the errors of the constructor', () => {
  expect([factory, Service, hooks.transaction, ERROR]).toEqual([
    service,
    KnexService,
    transaction,
    OFFICIAL_ERROR
  ])
  expect(() => new KnexService()).toThrow('You must provide a Model (the initialized knex object)')
  expect(() => service({ Model: {} })).toThrow('No table name specified.')
  expect(new KnexAdapter({ Model: {}, name: 'a', schema: 's' })).toMatchObject({ fullName: 's.a', Model: {} })
  expect(new KnexAdapter({ Model: {}, name: 'a' }).find).toBeUndefined()
})

const NEW_UUID = {
  sqlite: "(printf('%08x-0000-4000-8000-000000000000', abs(random()) % 4294967296))",
  postgres: 'md5(random()::text)::uuid',
  mysql: '(uuid())'
}

onEachDriver('the surface', (t) => {
  it('writes in one statement where the engine can return the row', async () => {
    const service = await t.table(people)
    const count = async (call) => (await t.statements(call)).map(({ sql }) => sql.split(' ')[0])
    const updates = t.engine === 'mysql' ? ['start', 'update', 'select', 'commit'] : ['update']
    const returns = t.server !== 'mysql8'
    const inserts = returns ? ['insert'] : ['start', 'insert', 'select', 'commit']
    const deletes = returns ? ['delete'] : ['start', 'select', 'delete', 'commit']
    expect(await count(() => service.create({ name: 'a' }))).toEqual(inserts)
    expect(await count(() => service.create(Array.from({ length: 900 }, () => ({ age: 1 }))))).toEqual(
      inserts
    )
    expect(await count(() => service.patch(1, { age: 2 }, { query: { name: 'a' } }))).toHaveLength(
      returns ? 1 : 4
    )
    expect(await count(() => service.update(1, { age: 3 }))).toEqual(updates)
    expect(await count(() => service.remove(1))).toEqual(deletes)
    expect(await count(() => service.remove(null, { query: { age: 1 } }))).toEqual(deletes)
  })

  it('gives rows with different keys their column defaults', async () => {
    for (const returning of [true, false]) {
      const service = await t.table(
        (table) => {
          table.increments()
          table.string('name').defaultTo("it's")
          table.integer('age').notNullable().defaultTo(7)
          table.boolean('flag').defaultTo(true)
        },
        { returning }
      )
      expect(
        await service.create([
          { name: 'a' },
          { age: 1, name: null },
          {},
          { id: 50, flag: false },
          { age: 2, id: 40 }
        ])
      ).toEqual([
        { id: 1, name: 'a', age: 7, flag: true },
        { id: 2, name: null, age: 1, flag: true },
        { id: 3, name: "it's", age: 7, flag: true },
        { id: 50, name: "it's", age: 7, flag: false },
        { id: 40, name: "it's", age: 2, flag: true }
      ])
    }
  })

  it('takes raw SQL and subqueries as values', async () => {
    const [service, other] = [await t.table(people), await t.table(people)]
    await other.create({ age: 40 })
    await service.create({ name: t.db.raw('lower(?)', ['A?']), age: t.db(other.name).max('age') })
    expect(await service.patch(1, { age: t.db.raw('?? + ?', ['age', 2]) })).toEqual({
      id: 1,
      name: 'a?',
      age: 42
    })
  })

  it('follows params.adapter, getModel and db to another table or database', async () => {
    const [service, other] = [await t.table(people), await t.table(people)]
    await service.create({ name: 'there' }, { adapter: { name: other.name } })
    const elsewhere = connect('better-sqlite3', { filename: ':memory:' })
    await elsewhere.schema.createTable(service.name, people)
    await service.create({ name: 'elsewhere' }, { adapter: { Model: elsewhere } })
    class ByModel extends KnexService {
      getModel() {
        return elsewhere
      }
    }
    class ByDb extends KnexService {
      db(params) {
        return super.db({ ...params, adapter: { name: other.name } })
      }
    }
    expect(await service.find()).toEqual([])
    expect(column(await new ByModel(service.options).find(), 'name')).toEqual(['elsewhere'])
    expect(await new ByDb(service.options).patch(1, { age: 1 })).toEqual({ id: 1, name: 'there', age: 1 })
    await elsewhere.destroy()
  })

  it('reads a table in another schema', async () => {
    const schema = `${t.url?.split('/').at(-1) ?? 'db'}_other`
    await t.db.raw(t.engine === 'sqlite' ? "attach ':memory:' as ??" : 'create schema ??', [schema])
    await t.db.schema.withSchema(schema).createTable('people', people)
    for (const options of [{ schema, name: 'people' }, { name: `${schema}.people` }]) {
      const service = new KnexService({ Model: t.db, ...options })
      const { id } = await service.create({ name: 'a' })
      expect(await service.patch(id, { age: 1 }, { query: { 'people.name': 'a' } })).toEqual({
        id,
        name: 'a',
        age: 1
      })
      expect(await service.createQuery({ query: { age: 1 } })).toHaveLength(1)
      await service.remove(id)
    }
    if (t.engine === 'mysql') await t.db.raw('drop schema ??', [schema])
  })

  it('applies extendedOperators', async () => {
    const $matches = { sqlite: 'glob', postgres: '~', mysql: 'regexp' }[t.engine]
    const service = await t.table(people, { extendedOperators: { $regex: $matches, $between: 'between' } })
    await service.create([
      { name: 'ab', age: 1 },
      { name: 'ba', age: 5 }
    ])
    expect(
      column(await service.find({ query: { name: { $regex: t.engine === 'sqlite' ? 'a*' : '^a' } } }), 'id')
    ).toEqual([1])
    expect(column(await service.find({ query: { age: { $between: [2, 9] } } }), 'id')).toEqual([2])
  })

  it('keeps filterQuery and _findOrGet', async () => {
    const service = await t.table(people, { paginate: { default: 1 } })
    await service.create([{ age: 1 }, { age: 1 }])
    expect(service.filterQuery({ query: { age: 1, $sort: { age: 1 } } })).toEqual({
      paginate: { default: 1 },
      filters: { $sort: { age: 1 }, $limit: 1, $skip: 0 },
      query: { age: 1 }
    })
    const found = await Promise.all([1, 9, null].map((id) => service._findOrGet(id, {})))
    expect(found.map((records) => records.length)).toEqual([1, 0, 2])
  })

  it('names the cause of each refusal, and hides the statement', async () => {
    const parent = await t.table(people)
    const service = await t.table((table) => {
      table.increments()
      table.string('name', 5).notNullable()
      table.integer('age').checkPositive()
      table.integer('parent').unsigned().references(`${parent.name}.id`)
    })
    const cases = [
      [{ age: 1 }, refusal('required', ['name'])],
      [{ name: null }, refusal('required', ['name'])],
      [{ name: 'hush', age: -1 }, refusal('check')],
      [{ name: 'hush', parent: 9 }, refusal('reference')],
      [{ name: 'hush', nope: 1 }, refusal('invalid', ['nope'])],
      ...(t.engine === 'sqlite'
        ? []
        : [
            [{ name: 'hush hush' }, refusal('invalid')],
            [{ name: 'hush', age: 2 ** 40 }, refusal('invalid', ['age'])]
          ])
    ]
    for (const [data, expected] of cases) {
      const error = await service.create(data).catch((thrown) => thrown)
      expect(error).toMatchObject({ name: 'BadRequest', ...expected })
      expect(JSON.stringify(error)).not.toMatch(/hush|insert/)
    }
    for (const query of [
      { nope: 1 },
      { $sort: { nope: 1 } },
      { $select: ['nope'] },
      { 'other.name': 'a' },
      { NAME: 'a' }
    ]) {
      await expect(service.find({ query })).rejects.toMatchObject(refusal('invalid'))
    }
    const raw = await t
      .db(service.name)
      .insert({ name: null })
      .catch(errorHandler)
      .catch((error) => error)
    expect(raw).toMatchObject(refusal('required', ['name']))
    expect(raw[ERROR].message).toMatch(/insert into/)
  })

  it('can be registered before its table exists', async () => {
    const late = feathers()
      .use('late', service({ Model: t.db, name: 'late' }))
      .service('late')
    await expect(late.find()).rejects.toMatchObject({ name: 'GeneralError', ...refusal('internal') })
    await t.db.schema.createTable('late', people)
    expect(await late.create({ age: '1' })).toEqual({ id: 1, name: null, age: 1 })
  })

  it('reads views, also without an id', async () => {
    const service = await t.table(people)
    await service.create([
      { name: 'a', age: 1 },
      { name: 'a', age: 2 },
      { name: 'b', age: 3 }
    ])
    await t.db.schema.createView('adults', (view) => view.as(t.db(service.name).where('age', '>', 1)))
    await t.db.schema.createView('counts', (view) =>
      view.as(t.db(service.name).select('name').count({ n: '*' }).groupBy('name'))
    )
    const view = (name) => new KnexService({ Model: t.db, name, paginate: { default: 1 } })
    expect(await view('adults').get('2')).toEqual({ id: 2, name: 'a', age: 2 })
    expect(await view('counts').find({ query: { $sort: { n: -1 } } })).toMatchObject({
      total: 2,
      data: [{ name: 'a', n: 2 }]
    })
    await expect(view('counts').get(1)).rejects.toThrow("Set the 'id' option")
  })

  it('never writes generated columns, and preserves those that it is told to', async () => {
    const service = await t.table(
      (table) => {
        people(table)
        table.specificType('twice', 'integer generated always as (age * 2) stored')
        table.datetime('created_at').notNullable().defaultTo(t.db.fn.now())
      },
      { preserve: ['created_at'] }
    )
    const created = await service.create({ name: 'a', age: 2, twice: 99 })
    expect(await service.update(1, { ...created, age: 3, virtual: 'x' })).toEqual({
      ...created,
      age: 3,
      twice: 6
    })
    expect(await service.update(1, { age: 4 })).toEqual({ ...created, name: null, age: 4, twice: 8 })
  })

  it('refuses an update that would empty a required timestamp', async () => {
    const service = await t.table((table) => [table.increments(), table.timestamps(true, true)])
    await service.create({})
    await expect(service.update(1, {})).rejects.toMatchObject(refusal('required', ['created_at']))
  })

  it('takes keys that the client or the database makes', async () => {
    const byClient = await t.table(
      (table) => {
        table.increments('row')
        table.uuid('key').unique()
        table.string('name')
      },
      { id: 'key' }
    )
    const key = crypto.randomUUID()
    expect(await byClient.create({ key })).toEqual({ row: 1, key, name: null })
    expect(await byClient.update(key, { name: 'a' })).toEqual({ row: 1, key, name: 'a' })
    await expect(byClient.get('nonsense')).rejects.toMatchObject({ name: 'NotFound' })

    const byDatabase = await t.table((table) =>
      table.uuid('id').primary().defaultTo(t.db.raw(NEW_UUID[t.engine]))
    )
    if (t.server === 'mysql8') {
      await expect(byDatabase.create({})).rejects.toMatchObject(refusal('unsupported', ['id']))
      return expect(await byDatabase.find()).toEqual([])
    }
    const created = await byDatabase.create([{}, {}])
    expect(await byDatabase.get(created[1].id)).toEqual({ id: expect.stringMatching(/^[\da-f-]{36}$/) })
    if (t.engine !== 'mysql') return
    await expect(byDatabase.create({}, { adapter: { returning: false } })).rejects.toMatchObject(
      refusal('unsupported', ['id'])
    )
    expect(await byDatabase.find()).toHaveLength(2)
  })
})

// MySQL's triggers cannot change their own table.
onEachDriver(
  'triggers',
  (t) => {
    it('returns what an AFTER trigger changed', async () => {
      const service = await t.table(people, { returning: t.engine === 'sqlite' })
      const bump = `update ${service.name} set age = coalesce(age, 0) + 1 where id = new.id`
      if (t.engine === 'postgres')
        await t.db.raw(
          `create function bump() returns trigger as $$ begin ${bump}; return null; end $$ language plpgsql`
        )
      for (const [index, event] of ['insert', 'update of name'].entries()) {
        const body = t.engine === 'postgres' ? 'for each row execute function bump()' : `begin ${bump}; end`
        await t.db.raw(`create trigger bump${index} after ${event} on ${service.name} ${body}`)
      }
      expect(column(await service.create([{}, { age: 5 }]), 'age')).toEqual([1, 6])
      expect(await service.patch(1, { name: 'a' })).toEqual({ id: 1, name: 'a', age: 2 })
    })
  },
  { only: ['sqlite', 'postgres'] }
)

const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
const camelRow = (row) =>
  row?.constructor === Object
    ? Object.fromEntries(
        Object.entries(row).map(([key, value]) => [
          key.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
          value
        ])
      )
    : row
const config = {
  wrapIdentifier: (name, wrap) => wrap(snake(name)),
  postProcessResponse: (result) => (Array.isArray(result) ? result.map(camelRow) : result)
}

onEachDriver(
  'snake_case',
  (t) => {
    it.each([
      KnexService,
      class Custom extends KnexService {
        createQuery(params) {
          return super.createQuery(params)
        }
      }
    ])('%o', async (Class) => {
      const name = `userNotes${Class.name}`
      await t.db.schema.createTable(name, (table) => {
        table.increments('noteId')
        table.string('shortTitle').unique()
        table.boolean('isDone')
        table.datetime('dueAt')
        table.json('metaData')
      })
      const options = {
        id: 'noteId',
        multi: true,
        whitelist: ['$after'],
        cursorFields: ['dueAt'],
        preserve: ['dueAt']
      }
      const service = new Class({ Model: t.db, name, ...options })
      const note = {
        shortTitle: 'a',
        isDone: true,
        dueAt: new Date(1e12),
        metaData: { snake_key: 1, camelKey: 2 }
      }
      expect(await service.create([note, { shortTitle: 'b' }])).toMatchObject([
        { noteId: 1, ...note },
        { noteId: 2 }
      ])
      const query = {
        isDone: 'true',
        'metaData.camelKey': 2,
        $sort: { dueAt: -1 },
        $select: ['isDone'],
        $after: ''
      }
      expect((await service.find({ query })).data).toEqual([{ noteId: 1, isDone: true }])
      expect(await service.update(1, { noteId: 5, isDone: false })).toMatchObject({
        noteId: 1,
        shortTitle: null,
        dueAt: note.dueAt
      })
      await expect(service.create({ shortTitle: 'b' })).rejects.toMatchObject(
        refusal('unique', ['shortTitle'])
      )
      expect(
        await service.create({ shortTitle: 'b', isDone: true }, { upsert: ['shortTitle'] })
      ).toMatchObject({ noteId: 2, isDone: true })
    })
  },
  { config }
)
