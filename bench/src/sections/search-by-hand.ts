// A service of countries beside the cities, and the two searches as one would write them on each driver.
import Sqlite from 'better-sqlite3'
import { createPool } from 'mysql2/promise'
import pg from 'pg'
import { CassandraService } from 'rachis/cassandra'
import { KnexService } from 'rachis/knex'
import { MongoDBService } from 'rachis/mongodb'
import { SolrService } from 'rachis/solr'
import type { Contest, Untyped } from '../engines/engine.js'
import { send } from '../engines/solr.js'
import { POOL_SIZE } from '../engines/sql.js'

export const FACETS = ['country', 'capital', 'name'] as const
export const FACET_SIZE = 10

type Counts = [value: unknown, count: number][]

export interface ByHand {
  countries(options: object): Untyped
  /** The first 20 countries that have a city of this size, and their number. */
  some(least: number): Promise<{ total: number; data: unknown[] }>
  /** The largest cities of this size in two countries, with three facets. That of the country leaves out its own filter. */
  facets: Facets
  /** The same in one request or scan, where the engine can. No search that goes through a service's hooks can do that. */
  inOnePass?: Facets
}

type Facets = (
  least: number,
  chosen: string[]
) => Promise<{ total: number; data: unknown[]; facets: Counts[] }>

type Run = (sql: string, values: Untyped[]) => Promise<Untyped[]>

function runnerFor(engine: string, location: string): Run {
  if (engine === 'sqlite') {
    const [db, prepared] = [new Sqlite(location), new Map<string, Sqlite.Statement>()]
    return async (sql, values) =>
      (prepared.get(sql) ?? prepared.set(sql, db.prepare(sql)).get(sql)!).all(values)
  }
  if (engine === 'mysql') {
    const pool = createPool({ uri: location, connectionLimit: POOL_SIZE })
    return async (sql, values) => (await pool.execute(sql, values))[0] as Untyped[]
  }
  const pool = new pg.Pool({ connectionString: location, max: POOL_SIZE })
  return async (sql, values) =>
    (
      await pool.query(
        sql.split('?').reduce((text, part, at) => `${text}$${at}${part}`),
        values
      )
    ).rows
}

async function onSql({ subjects, location }: Contest, engine: string): Promise<ByHand> {
  const { Model } = subjects.rachis
  await Model.schema.createTable('countries', (table: Untyped) => table.string('id', 2).primary())
  const run = runnerFor(engine, location!)
  const related =
    'from countries where exists (select 1 from cities where country = countries.id and population >= ?)'
  return {
    countries: (options) => new KnexService({ Model, name: 'countries', ...options }),
    async some(least) {
      const data = await run(
        `select *, (select count(*) ${related}) as total ${related} order by id limit 20`,
        [least, least]
      )
      return { total: Number(data[0].total), data }
    },
    async facets(least, chosen) {
      const [wide, narrow] = [
        'from cities where population >= ?',
        'from cities where population >= ? and country in (?, ?)'
      ]
      const values = [least, ...chosen]
      const counted = (field: string): Promise<Untyped[]> =>
        run(
          `select ${field} as v, count(*) as n ${field === 'country' ? wide : narrow} group by ${field} order by n desc, v limit ${FACET_SIZE}`,
          field === 'country' ? [least] : values
        )
      const [data, ...facets] = await Promise.all([
        run(`select *, (select count(*) ${narrow}) as total ${narrow} order by population desc limit 20`, [
          ...values,
          ...values
        ]),
        ...FACETS.map(counted)
      ])
      return {
        total: Number(data[0].total),
        data,
        facets: facets.map((rows) => rows.map(({ v, n }) => [v, Number(n)]))
      }
    }
  }
}

async function onMongo({ subjects }: Contest): Promise<ByHand> {
  const cities = subjects.rachis.options.Model
  const Model = cities.client.db(cities.dbName).collection('countries')
  return {
    countries: (options) => new MongoDBService({ Model, ...options }),
    async some(least) {
      const filter = { _id: { $in: await cities.distinct('country', { population: { $gte: least } }) } }
      const [data, total] = await Promise.all([
        Model.find(filter, { sort: { _id: 1 }, limit: 20 }).toArray(),
        Model.countDocuments(filter)
      ])
      return { total, data }
    },
    async facets(least, chosen) {
      const wide = { population: { $gte: least } }
      const narrow = { ...wide, country: { $in: chosen } }
      const counted = (field: string): Promise<Untyped[]> =>
        cities
          .aggregate([
            { $match: field === 'country' ? wide : narrow },
            { $group: { _id: `$${field}`, n: { $sum: 1 } } },
            { $sort: { n: -1, _id: 1 } },
            { $limit: FACET_SIZE }
          ])
          .toArray()
      const [data, total, ...facets] = await Promise.all([
        cities.find(narrow, { sort: { population: -1 }, limit: 20 }).toArray(),
        cities.countDocuments(narrow),
        ...FACETS.map(counted)
      ])
      return { total, data, facets: facets.map((rows) => rows.map(({ _id, n }) => [_id, n])) }
    }
  }
}

async function onSolr({ location }: Contest): Promise<ByHand> {
  const [host, core] = [location!.replace(/\/[^/]+$/, ''), 'countries']
  await send(`${host}/admin/cores?action=CREATE&name=${core}&configSet=rachis`)
  const ask = (request: object, at = location!): Promise<Untyped> =>
    send(`${at}/query?indent=false`, { query: '*:*', ...request })
  const terms = (fields: readonly string[]): object =>
    Object.fromEntries(
      fields.map((field) => [
        field,
        { type: 'terms', field, limit: FACET_SIZE, domain: { excludeTags: field } }
      ])
    )
  const page = (least: number, chosen: string[], fields: readonly string[]): Promise<Untyped> =>
    ask({
      filter: [`population:[${least} TO *]`, `{!tag=country}country:(${chosen.join(' OR ')})`],
      ...{ sort: 'population desc', limit: 20, facet: terms(fields) }
    })
  const reply = ({ response, facets }: Untyped, more?: object) => ({
    total: response.numFound,
    data: response.docs,
    facets: FACETS.map((field) =>
      ({ ...facets, ...more })[field].buckets.map(({ val, count }: Untyped) => [val, count])
    )
  })
  return {
    countries: (options) => new SolrService({ host, core, ...options }),
    async some(least) {
      const facet = { keys: { type: 'terms', field: 'country', limit: -1 } }
      const { facets } = await ask({ filter: `population:[${least} TO *]`, limit: 0, facet })
      const filter = `{!terms f=id}${facets.keys.buckets.map(({ val }: Untyped) => val).join()}`
      const { response } = await ask({ filter, sort: 'id asc', limit: 20 }, `${host}/${core}`)
      return { total: response.numFound, data: response.docs }
    },
    async facets(least, chosen) {
      const [narrow, wide] = await Promise.all([
        page(least, chosen, FACETS.slice(1)),
        ask({ filter: `population:[${least} TO *]`, limit: 0, facet: terms(['country']) }),
        ask({ sort: 'id asc', limit: 20 })
      ])
      return reply(narrow, wide.facets)
    },
    inOnePass: async (least, chosen) => reply(await page(least, chosen, FACETS))
  }
}

async function onCassandra({ subjects, orm }: Contest): Promise<ByHand> {
  const { cql: client } = subjects.rachis.Model._properties
  const model = orm.loadSchema('countries', { fields: { id: 'text' }, key: ['id'] })
  await model.syncDBAsync()
  const scan = async (columns: string, least: number, visit: (row: Untyped) => void): Promise<void> => {
    for (let pageState; pageState !== null;) {
      const page: Untyped = await client.execute(
        `SELECT ${columns} FROM cities WHERE population >= ?`,
        [least],
        { prepare: true, pageState }
      )
      page.rows.forEach(visit)
      pageState = page.pageState ?? null
    }
  }
  const facetsIn =
    (scans: 1 | 2): Facets =>
    async (least, chosen) => {
      const [counts, matches] = [FACETS.map(() => new Map<unknown, number>()), [] as Untyped[]]
      const count = (at: number, row: Untyped): unknown =>
        counts[at]!.set(row[FACETS[at]!], (counts[at]!.get(row[FACETS[at]!]) ?? 0) + 1)
      const visit = (row: Untyped): void => {
        if (scans === 1) count(0, row)
        if (chosen.includes(row.country) && matches.push(row)) for (const at of [1, 2]) count(at, row)
      }
      await Promise.all([
        scan('*', least, visit),
        scans === 2 && scan('country', least, (row) => count(0, row))
      ])
      const facets = counts.map((counted) => [...counted].sort((a, b) => b[1] - a[1]).slice(0, FACET_SIZE))
      return {
        total: matches.length,
        data: matches.sort((a, b) => b.population - a.population).slice(0, 20),
        facets
      }
    }
  return {
    countries: (options) => new CassandraService({ model, ...options }),
    async some(least) {
      const keys = new Set<string>()
      await scan('country', least, ({ country }) => keys.add(country))
      const { rows } = await client.execute('SELECT * FROM countries WHERE id IN ?', [[...keys]], {
        prepare: true
      })
      return { total: rows.length, data: rows.slice(0, 20) }
    },
    facets: facetsIn(2),
    inOnePass: facetsIn(1)
  }
}

export const BY_HAND: Record<string, (contest: Contest, engine: string) => Promise<ByHand>> = {
  ...{ sqlite: onSql, postgres: onSql, mysql: onSql },
  ...{ mongodb: onMongo, cassandra: onCassandra, solr: onSolr }
}
