import { randomUUID } from 'node:crypto'
import { KnexService as Official } from '@feathersjs/knex'
import { KnexService } from '@rachis/knex'
import { expect, it } from 'vitest'
import { connect } from '../../knex/test/databases.js'
import { onEachDriver } from '../../knex/test/setup.js'
import { doctor } from '../src/index.js'
import { appOf, examine, optionsIn, withCode } from './helpers.js'

const places = (findings) => findings.map(({ code, column }) => `${column} ${code}`).sort()

function users(table) {
  table.increments('id')
  table.string('password')
  table.text('notes')
  table.json('settings')
  table.boolean('admin')
  table.datetime('seen')
}

onEachDriver('the doctor', (t) => {
  it('only reads, reads no more than the sample, runs no hooks and shows no value', async () => {
    const { name } = await t.table(users)
    const row = { password: 'hunter2', notes: '{"hunter2":1}', settings: '{"pin":"hunter2"}', admin: true }
    await t.db(name).insert(Array(50).fill(row))
    const before = await t.db(name).orderBy('id')
    for (const Service of [Official, KnexService]) {
      const app = appOf({ users: new Service({ Model: t.db, name }) })
      let [hooks, rows, report] = [0, 0, undefined]
      app.hooks({ before: { all: [() => void hooks++] } })
      const count = (response, { sql }) => void (rows += sql.includes('substr') ? response.length : 0)
      t.db.on('query-response', count)
      const statements = await t.statements(async () => (report = await doctor(app, { sample: 7 })))
      t.db.off('query-response', count)

      expect(statements.filter(({ sql }) => !sql.startsWith('select '))).toEqual([])
      expect([hooks, rows]).toEqual([0, 7])
      expect(places(report)).toContain('notes json-in-text')
      expect(JSON.stringify(report) + report).not.toContain('hunter2')
    }
    expect(await t.db(name).orderBy('id')).toEqual(before)
  })

  it('finds an id that the keys do not make unique, or that is missing', async () => {
    const { name } = await t.table((table) => {
      for (const column of ['actor', 'film', 'pay']) table.integer(column).notNullable()
      table.primary(['actor', 'film'])
    })
    await t.db(name).insert([1, 2].map((film) => ({ actor: 1, film, pay: 0 })))
    const options = { Model: t.db, name, id: 'actor', prepare: false }
    const [official, rachis] = [new Official(options), new KnexService(options)]
    const [finding, ...others] = await examine(official)
    expect([finding, others]).toMatchObject([{ code: 'id-not-unique', column: 'actor' }, []])
    expect(await examine(new KnexService({ ...options, ...optionsIn(finding)[0] }))).toEqual([])

    await expect(official.get(1)).rejects.toMatchObject({ name: 'NotFound' })
    await expect(official.update(1, { pay: 5 })).rejects.toMatchObject({ name: 'NotFound' })
    expect(await t.db(name).pluck('pay')).toEqual([0, 0])
    expect(await rachis.get(1)).toMatchObject({ actor: 1 })
    await expect(rachis.update(1, { pay: 5 })).rejects.toMatchObject({ name: 'BadRequest' })
    expect(await t.db(name).pluck('pay')).toEqual([0, 0])

    const missing = await examine(new Official({ ...options, id: 'id' }))
    expect(missing).toMatchObject([{ code: 'id-missing', column: 'id' }])
    expect(optionsIn(missing[0])).toEqual([{ id: ['actor', 'film'] }])
  })

  it('recognises subclasses, views, and the shape of feathers-knex', async () => {
    const { name } = await t.table(users)
    const options = { Model: t.db, name }
    const expected = await examine(new Official(options))
    for (const Base of [Official, KnexService]) {
      class Renamed extends Base {
        db = () => t.db(name)
      }
      class ByTenant extends Base {
        db = (params) => super.db(params).where({ tenant: params.user.tenant })
      }
      expect(await examine(new Renamed({ Model: t.db, name: 'other' }))).toEqual(expected)
      expect(await examine(new ByTenant(options))).toEqual(expected)
    }
    const older = {
      options: { ...options, filters: [] },
      db: () => t.db(name),
      knexify() {},
      async find() {}
    }
    expect(await examine(older)).toEqual(expected)

    await t.db.raw(`create view ${name}_view as select * from ${name}`)
    const ofView = places(await examine(new Official({ Model: t.db, name: `${name}_view` })))
    expect(ofView).toEqual(
      expect.arrayContaining(['id id-not-unique', ...places(withCode(expected, 'collation-case'))])
    )
  })

  it('reports a missing table, and goes on to the other services', async () => {
    const report = await doctor(
      appOf({ a: new Official({ Model: t.db, name: 'absent' }), b: await t.table(users) })
    )
    expect(withCode(report, 'not-inspected')).toMatchObject([{ service: 'a' }])
    expect(report[0].message).toMatch(/does not exist|no_such_table/i)
    expect(report.at(-1).service).toBe('b')
  })

  it('finds a pooler only where there is one', async () => {
    const { name } = await t.table(users)
    const found = withCode(await examine(new Official({ Model: t.db, name })), 'pooler')
    expect(found).toHaveLength(t.server === 'pgbouncer' ? 1 : 0)
    for (const remedy of found.flatMap(optionsIn))
      expect(withCode(await examine(new KnexService({ Model: t.db, name, ...remedy })), 'pooler')).toEqual([])
  })

  if (t.engine === 'sqlite' || t.server === 'pgbouncer') return

  it('works for a role that may only read, and names what that may not', async () => {
    const [open, partly, closed] = [await t.table(users), await t.table(users), await t.table(users)]
    const role = `doctor_${randomUUID().slice(0, 8)}`
    // An anonymous user on `localhost` would take the place of one on any host.
    const accounts = t.engine === 'mysql' ? `${role}@'%', ${role}@'localhost'` : role
    await t.db.raw(`create user ${accounts}`)
    const db = connect(t.client, Object.assign(new URL(t.url), { username: role }).href)
    try {
      await t.db.raw(`grant select on ${open.name} to ${accounts}`)
      await t.db.raw(`grant select (id, settings), insert on ${partly.name} to ${accounts}`)
      const asRole = ({ name }) => examine(new Official({ Model: db, name }))
      expect(await asRole(open)).toEqual(await examine(open))
      expect(places(await asRole(partly))).toEqual(
        expect.arrayContaining(['settings json-text', 'password not-inspected'])
      )
      if (t.engine === 'mysql') expect(places(await asRole(partly))).toContain('undefined not-inspected')
      expect(places(await asRole(closed))).toEqual(['undefined not-inspected'])
    } finally {
      await db.destroy()
      if (t.engine === 'postgres') await t.db.raw(`drop owned by ${role}`)
      await t.db.raw(`drop user ${accounts}`)
    }
  })

  if (t.engine !== 'postgres') return

  it('reads a table in a schema', async () => {
    await t.db.raw('create schema shop; create table shop.items (id int primary key, meta text)')
    await t.db('shop.items').insert({ id: 1, meta: '[1]' })
    for (const options of [{ name: 'items', schema: 'shop' }, { name: 'shop.items' }])
      expect(places(await examine(new Official({ Model: t.db, ...options })))).toEqual(['meta json-in-text'])
    class ByRef extends Official {
      db = () => t.db(t.db.ref('items').withSchema('shop'))
    }
    expect(places(await examine(new ByRef({ Model: t.db, name: 'items' })))).toEqual(['meta json-in-text'])
  })

  it('finds a text array, for which text now stands for one member', async () => {
    const { name } = await t.raw(['create table $t (id int primary key, tags text[])'])
    const options = { Model: t.db, name, prepare: false }
    const [official, rachis] = [new Official(options), new KnexService(options)]
    const found = await examine(official)
    expect(places(found)).toEqual(['tags array-text'])
    const created = [
      await official.create({ id: 1, tags: '{a,b}' }),
      await rachis.create({ id: 2, tags: '{a,b}' }),
      await rachis.create({ id: 3, tags: t.db.raw('?', ['{a,b}']) })
    ]
    expect(created.map(({ tags }) => tags)).toEqual([['a', 'b'], ['{a,b}'], ['a', 'b']])
    expect(await examine(new KnexService({ ...options, ...optionsIn(found[0])[0] }))).toEqual([])
  })

  it('says when row-level security may keep rows out of its sample', async () => {
    const role = `doctor_${randomUUID().slice(0, 8)}`
    const { name } = await t.raw([
      'create table $t (id int primary key); alter table $t enable row level security',
      `create user ${role}; grant select on $t to ${role}`
    ])
    const asRole = (Model) => examine(new Official({ Model, name, prepare: false }))
    expect([await asRole(t.db), places(await asRole(t.connect({ user: role })))]).toEqual([
      [],
      ['undefined not-inspected']
    ])
  })
})

const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())
const camelKeys = (row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [camel(key), value]))
const config = {
  wrapIdentifier: (name, wrap) => wrap(name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
  postProcessResponse: (result) => (result?.[0]?.constructor === Object ? result.map(camelKeys) : result)
}

onEachDriver(
  'the doctor with a snake_case mapper',
  (t) => {
    it('reads a column that has a question mark in its name', async () => {
      const name = t.db.client.wrapIdentifierImpl(t.engine === 'postgres' ? 'data\\?' : 'data?')
      await t.db.raw(`create table asked (id integer primary key, ${name} text)`)
      await t.db.raw("insert into asked values (1, '{}')")
      const found = await examine(new Official({ Model: t.db, name: 'asked' }))
      expect(withCode(found, 'json-in-text')).toMatchObject([{ column: 'data?' }])
    })

    it('spells columns as the app does', async () => {
      await t.db.raw('create table user_notes (note_key varchar(20) primary key, raw_data text)')
      await t.db('userNotes').insert({ noteKey: 'a', rawData: '{}' })
      const found = await examine(new Official({ Model: t.db, name: 'userNotes' }), { sample: 2 })
      expect(withCode(found, 'json-in-text')).toMatchObject([{ column: 'rawData' }])
      expect(optionsIn(withCode(found, 'id-missing')[0])).toEqual([{ id: 'noteKey' }])
    })
  },
  { config, only: ['better-sqlite3', 'pg', 'mysql2'], except: ['pgbouncer'] }
)
