// Relations and aggregates on tables that the suite does not have.
import { feathers } from '@feathersjs/feathers'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { MemoryService } from '../../memory/src/index.js'
import { populate, shallowPopulate } from '../../populate/src/index.js'
import { KnexService, transaction } from '../src/index.js'
import { DRIVERS, openDatabase } from './databases.js'

const whitelist = ['$some', '$none', '$every', '$startsWith']
const ids = (records) => records.map(({ id }) => id).sort()
const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
const camel = (row) =>
  Object.fromEntries(
    Object.entries(row).map(([key, value]) => [
      key.replace(/_([a-z])/g, (_, letter) => letter.toUpperCase()),
      value
    ])
  )

describe.each(DRIVERS.filter(({ client }) => client !== 'mysql' && client !== 'sqlite3'))(
  '$title',
  (driver) => {
    let opened, app, films
    const relations = {
      director: {
        service: 'directors',
        keyHere: 'directorId',
        keyThere: 'id',
        asArray: false,
        fields: ['fullName', 'awards'],
        query: ({ user }) => user && { tenant: user.tenant }
      },
      byCode: { service: 'directors', keyHere: 'code', keyThere: 'id', asArray: false, fields: ['fullName'] },
      crew: { service: 'directors', keyHere: 'crewIds', keyThere: 'id', fields: ['fullName'] },
      cast: {
        service: 'directors',
        keyHere: 'id',
        keyThere: 'id',
        fields: ['fullName'],
        through: { service: 'roles', keyHere: 'filmId', keyThere: 'personId', query: { isCut: false } }
      },
      activeCrew: { service: 'active', keyHere: 'crewIds', keyThere: 'id', fields: [] },
      active: {
        service: 'active',
        keyHere: 'directorId',
        keyThere: 'id',
        asArray: false,
        fields: ['fullName']
      }
    }

    beforeAll(async () => {
      opened = await openDatabase(driver, {
        wrapIdentifier: (name, wrap) => wrap(name && snake(name)),
        postProcessResponse: (rows) =>
          Array.isArray(rows) ? rows.map((row) => (row?.constructor === Object ? camel(row) : row)) : rows
      })
      const { db } = opened
      await db.schema.createTable('directors', (table) => [
        table.integer('id').primary(),
        table.string('fullName'),
        table.string('tenant')
      ])
      await db.schema.createTable('roles', (table) => [
        table.increments(),
        table.integer('filmId'),
        table.integer('personId'),
        table.boolean('isCut')
      ])
      await db.schema.createTable('films', (table) => {
        table.integer('id').primary()
        table.integer('directorId').index()
        table.string('code')
        table.string('textCount')
        table.float('score')
        table.specificType('shownAt', driver.engine === 'postgres' ? 'timestamp' : 'datetime')
        table.specificType('crewIds', driver.engine === 'postgres' ? 'int[]' : 'json')
      })
      const service = (name, options, Service = KnexService) =>
        new Service({ Model: db, name, multi: true, whitelist, ...options })
      class OnlyActive extends KnexService {
        createQuery(params) {
          return super.createQuery(params).where('tenant', 'a')
        }
      }
      const awards = { service: 'awards', keyHere: 'id', keyThere: 'to', fields: ['name'] }
      app = feathers()
        .use('films', service('films', { relations, fields: { textCount: 'integer' } }))
        .use('directors', service('directors', { relations: { awards } }))
        .use('active', service('directors', {}, OnlyActive))
        .use('roles', service('roles'))
        .use(
          'awards',
          new MemoryService({ store: { 1: { name: 'Oscar', to: '1' }, 2: { name: 'Oscar', to: 'nobody' } } })
        )
      films = app.service('films')
      await app.service('directors').create([
        { id: 1, fullName: 'Ang', tenant: 'a' },
        { id: 2, fullName: 'Jane', tenant: 'b' }
      ])
      await app.service('roles').create([
        { filmId: 1, personId: 2, isCut: false },
        { filmId: 2, personId: 2, isCut: true }
      ])
      await films.create([
        {
          id: 1,
          directorId: 1,
          code: '2',
          crewIds: [1, 2],
          textCount: 10,
          score: 0.1,
          shownAt: '2021-11-07T04:00Z'
        },
        {
          id: 2,
          directorId: 2,
          code: 'x',
          crewIds: [1],
          textCount: 9,
          score: 0.7,
          shownAt: '2021-11-07T05:40Z'
        },
        { id: 3 }
      ])
      app.service('directors').hooks({
        before: {
          find: [
            ({ params }) => (params.paginate === false ? undefined : Promise.reject(new Error('A hook ran')))
          ]
        }
      })
    })
    afterAll(() => opened.close())

    async function statementsOf(work) {
      const sent = []
      const note = ({ sql }) => sent.push(sql)
      opened.db.on('query', note)
      return [await work().finally(() => opened.db.off('query', note)), sent]
    }
    const found = async (query, params) => ids(await films.find({ query, ...params }))

    it('filters in one statement, by keys of another type, in a list or through links', async () => {
      for (const [query, expected] of [
        [{ 'director.fullName': "Ang'?" }, []],
        [{ 'byCode.fullName': 'Jane' }, [1]],
        [{ crew: { $every: { fullName: 'Ang' } } }, [2, 3]],
        [{ cast: { $some: { fullName: { $startsWith: 'J' } } }, $sort: { 'director.fullName': 1 } }, [1]]
      ]) {
        const [matches, sent] = await statementsOf(() => found(query))
        expect([matches, sent.length]).toEqual([expected, 1])
      }
    })

    it('writes in one statement that has the scope', async () => {
      const write = (tenant) =>
        films.patch(
          null,
          { code: 'x' },
          { query: { 'director.fullName': 'Jane' }, user: { tenant }, bulk: tenant === 'a' }
        )
      const [, sent] = await statementsOf(() => write('a'))
      expect([sent.length, ids(await write('b')), ids(await write('c'))]).toEqual([1, [2], []])
    })

    it('fetches keys from another engine or a customised service, and refuses that in a write', async () => {
      for (const query of [
        { 'director.awards': { $some: { name: 'Oscar' } } },
        { 'active.fullName': { $ne: null } },
        { activeCrew: { $some: {} }, id: 1 }
      ]) {
        expect(await found(query)).toEqual([1])
        await expect(films.remove(null, { query })).rejects.toMatchObject({ data: { reason: 'unsupported' } })
      }
      const tight = { adapter: { limits: { listLength: 1 } } }
      await expect(found({ 'director.awards': { $some: {} } }, tight)).rejects.toThrow(
        /'awards' needs more keys than the limit 'listLength'/
      )
    })

    it('sees the related writes of its transaction, and a column that a migration has added', async () => {
      const undone = transaction.run(opened.db, async () => {
        await app.service('directors').patch(1, { fullName: 'New' })
        throw new Error(
          String([await found({ 'director.fullName': 'New' }), await found({ 'active.fullName': 'New' })])
        )
      })
      await expect(undone).rejects.toThrow('1,1')
      await opened.db.schema.alterTable('directors', (table) => table.integer('age'))
      const adapter = { relations: { director: { ...relations.director, fields: ['age'] } } }
      expect(await found({ 'director.age': null }, { adapter })).toEqual([1, 2, 3])
    })

    it('hands its relations to populate, which honours their query', async () => {
      const { director, cast } = relations
      for (const hook of [
        shallowPopulate({ include: { director, cast } }),
        populate({ populates: relations })
      ]) {
        const params = { user: { tenant: 'a' }, $populateParams: { query: { director: {}, cast: {} } } }
        const context = {
          app,
          service: films,
          method: 'find',
          type: 'after',
          params,
          result: await films.find({ query: { $sort: { id: 1 } } })
        }
        await hook(context)
        expect(context.result.map((film) => [film.director?.fullName, film.cast.length])).toEqual([
          ['Ang', 1],
          [undefined, 0],
          [undefined, 0]
        ])
      }
    })

    it('aggregates by what records show: text as numbers, floats, and dates by the local clock', async () => {
      const aggregate = {
        text: { stats: 'textCount' },
        scores: { histogram: 'score', interval: 0.1 },
        hours: { histogram: 'shownAt', interval: 'hour' },
        crew: { terms: 'crewIds' }
      }
      expect((await films.find({ aggregate })).aggregates).toEqual({
        text: { count: 2, min: 9, max: 10, sum: 19, avg: 9.5 },
        scores: [0.1, 0.7].map((from) => ({ from, count: 1 })),
        hours: ['04', '05'].map((hour) => ({ from: new Date(`2021-11-07T${hour}:00Z`), count: 1 })),
        crew: [
          { value: 1, count: 2 },
          { value: null, count: 1 },
          { value: 2, count: 1 }
        ]
      })
    })

    it.runIf(driver.engine !== 'mysql')('leaves out a stored value that is no number', async () => {
      await opened
        .db('films')
        .where({ id: 3 })
        .update({ score: driver.engine === 'postgres' ? 'NaN' : 'n/a' })
      const { aggregates } = await films.find({ aggregate: { score: { stats: 'score' } } })
      expect(aggregates.score).toMatchObject({ count: 2, min: 0.1, max: 0.7 })
    })

    it('keeps $startsWith free of wildcards under native semantics', async () => {
      const native = new KnexService({ Model: opened.db, name: 'directors', semantics: 'native', whitelist })
      await native.create({ id: 9, fullName: 'A%\\b' })
      expect(ids(await native.find({ query: { fullName: { $startsWith: 'A%\\' } } }))).toEqual([9])
    })
  }
)
