import { describe, expect, it } from 'vitest'
import { KnexService } from '../src/index.js'
import { column, onEachDriver, seeded, throughJson, walk } from './setup.js'
import { MYSQL, POSTGRES, SQLITE } from './stored-types.js'

class Custom extends KnexService {
  createQuery(params) {
    return super.createQuery(params)
  }
}

const TYPES = { postgres: POSTGRES, mysql: MYSQL, sqlite: SQLITE }

/** All that is stored, as text. */
const STORED = {
  postgres: () => 'v::text',
  mysql: (type) =>
    /^(float|double)/.test(type)
      ? 'concat(v + 0e0)'
      : /^bit/.test(type)
        ? 'concat(v + 0)'
        : 'hex(cast(v as binary))',
  sqlite: () => "typeof(v) || ' ' || iif(typeof(v) = 'real', quote(v), hex(v))"
}

const SENDINGS = [
  ['update', (record) => record],
  ['patch', throughJson],
  ['update', throughJson]
]

const refused = (error) => {
  if (error.name !== 'BadRequest') throw error
  return 'refused'
}

onEachDriver('values that other programs stored', (t) => {
  // An engine's second driver reads values in its own way, but it runs the same statements.
  const some = (ways) => (t.client === 'sqlite3' || t.client === 'mysql' ? ways.slice(0, 1) : ways)
  let tables = 0
  const made = new Set()
  const isHere = ([, , { server, since } = {}]) =>
    (!server || server === t.server) && !(since && t.server === 'postgres12')

  describe.each(
    TYPES[t.engine]
      .filter(isHere)
      .map(([type, values, notes = {}]) => [notes.name ?? type, type, values, notes])
  )('in a column of the type %s', (title, type, listed, notes) => {
    /** Each value stands twice, so that a walk meets ties. */
    async function filled(Service, indexed) {
      const [name, random] = [`stored${++tables}`, seeded(title)]
      const values = [
        ...listed,
        ...Array.from({ length: notes.random ? 4 : 0 }, () => notes.random(random)),
        'null'
      ]
      if (notes.before && !made.has(title)) await t.db.raw(notes.before)
      made.add(title)
      await t.db.raw(`create table ${name} (id integer primary key, v ${type}, note varchar(9))`)
      // Not every type can have an index.
      if (indexed && !notes.unindexed)
        await t.db.raw(`create index ${name}_v on ${name} (v)`).catch(() => undefined)
      const rows = [...values, ...values].map((value, at) => `(${at + 1}, ${value})`)
      const lax = "/*+ SET_VAR(sql_mode = 'ALLOW_INVALID_DATES') */"
      const insert =
        { mysql: "set statement sql_mode = 'ALLOW_INVALID_DATES' for insert", mysql8: `insert ${lax}` }[
          t.server
        ] ?? 'insert'
      await t.db.raw(`${insert} into ${name} (id, v) values ${rows.join(', ')}`)
      const service = new Service({ Model: t.db, name, whitelist: ['$after'], cursorFields: ['v'] })
      const stored = () =>
        t
          .db(name)
          .orderBy('id')
          .select(t.db.raw(`${STORED[t.engine](type)} as stored_value`))
      return { service, stored, values, ids: rows.map((_, at) => at + 1) }
    }

    it.each(some(['plain', 'through builders']))('are kept, %s', async (way) => {
      const { service, stored, values } = await filled(way === 'plain' ? KnexService : Custom, false)
      const before = await stored()
      const records = await service.find({ query: { $sort: { id: 1 } } })
      for (const [method, send] of SENDINGS) {
        for (const [at, value] of values.entries()) {
          const record = { ...records[at], note: method }
          expect(await service[method](at + 1, send(record)), value).toEqual(record)
        }
        expect(await stored(), method).toEqual(before)
      }
      // A multi patch takes its data for new values, so `null` clears one, and text gets the column's type.
      const isConverted = (v) => v === null || (notes.retyped && typeof v === 'string')
      for (const { id, v } of records.slice(0, values.length).filter(({ v }) => !isConverted(v))) {
        const patching = service.patch(
          null,
          { v },
          { query: { id }, adapter: { multi: true }, bulk: id % 2 === 0 }
        )
        await (notes.uncopied ? patching.catch(refused) : patching)
      }
      expect(await stored(), 'a multi patch').toEqual(before)
    })

    it.each(some([false, true]))('are found by what they show, with an index: %s', async (indexed) => {
      const { service, values } = await filled(KnexService, indexed)
      const records = await service.find({ query: { $sort: { id: 1 } } })
      const outcomes = []
      for (const { id, v } of records.slice(0, values.length)) {
        for (const condition of [{ $eq: v }, { $in: [v] }].slice(0, Array.isArray(v) ? 1 : 2)) {
          const found = await service.find({ query: { v: condition } }).catch(refused)
          const outcome = found === 'refused' ? found : column(found, 'id').includes(id) ? 'found' : 'missed'
          outcomes.push(`${outcome} ${values[id - 1].slice?.(0, 40)}`)
        }
      }
      const exceptions = new Set(outcomes.filter((outcome) => !outcome.startsWith('found')))
      if (notes.unasked) expect(exceptions.size).toBeGreaterThan(0)
      if (notes.unasked)
        expect([...exceptions].filter((outcome) => !outcome.startsWith('refused'))).toEqual([])
      else expect([...exceptions]).toEqual([])
    })

    it('can be written again as they show', async () => {
      const { service, values } = await filled(KnexService, false)
      const outcomes = []
      for (const { id, v } of (await service.find({ query: { $sort: { id: 1 } } })).slice(0, values.length)) {
        const copy = await service.create({ id: id + 1000, v }).catch(refused)
        if (copy === 'refused') outcomes.push(values[id - 1])
        else if (!(notes.retyped && typeof v === 'string'))
          expect(throughJson({ v: copy.v }), values[id - 1]).toEqual(throughJson({ v }))
      }
      if (notes.uncopied) expect(outcomes).not.toEqual([])
      else expect(outcomes).toEqual([])
    })

    it.each(
      some([
        ['without an index', KnexService, false],
        ['with an index', KnexService, true],
        ['through builders', Custom, true]
      ])
    )('are each met once by a walk %s', async (_way, Service, indexed) => {
      const { service, ids } = await filled(Service, indexed)
      for (const v of [1, -1]) {
        const walked = await walk(service, { v }, indexed ? 3 : 1).catch(refused)
        expect(walked === 'refused' ? walked : walked.toSorted((a, b) => a - b)).toEqual(
          notes.unwalked ? 'refused' : ids
        )
        if (notes.unwalked) continue
        const pages = []
        for (let $skip = 0; $skip < ids.length; $skip += 5)
          pages.push(...column(await service.find({ query: { $sort: { v }, $skip, $limit: 5 } }), 'id'))
        expect(pages.toSorted((a, b) => a - b)).toEqual(ids)
      }
    })
  })
})
