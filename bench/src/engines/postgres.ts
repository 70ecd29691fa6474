import pg from 'pg'
import { COLUMNS, type City } from '../cities.js'
import type { FloorParams, Open, Untyped } from './engine.js'
import { POOL_SIZE, sqlContest } from './sql.js'

const INSERT = `insert into cities (${COLUMNS.join()})`
const STATEMENTS = {
  get: 'select * from cities where id = $1',
  page: `select *, (select count(*) from cities where country = $1) as total
    from cities where country = $1 order by population desc limit 20`,
  top: 'select * from cities order by population desc limit 20',
  create: `${INSERT} values ($1, $2, $3, $4, $5, $6) returning *`,
  bulk: `${INSERT} select * from unnest($1::text[], $2::text[], $3::int[], $4::float8[], $5::float8[], $6::bool[]) returning *`,
  patch: 'update cities set population = $1 where id = $2 returning *'
}

function makeFloor(connectionString: string) {
  const pool = new pg.Pool({ connectionString, max: POOL_SIZE, idleTimeoutMillis: 0 })
  const run = async (name: keyof typeof STATEMENTS, values: unknown[]): Promise<Untyped[]> =>
    (await pool.query({ name, text: STATEMENTS[name], values })).rows
  return {
    get: async (id: number) => (await run('get', [id]))[0],
    async find({ query: { country } }: FloorParams) {
      if (!country) return run('top', [])
      const data = await run('page', [country])
      return { total: Number(data[0].total), data }
    },
    create: async (data: City | City[]) =>
      Array.isArray(data)
        ? run(
            'bulk',
            COLUMNS.map((column) => data.map((city) => city[column]))
          )
        : (
            await run(
              'create',
              COLUMNS.map((column) => data[column])
            )
          )[0],
    patch: async (id: number, { population }: City) => (await run('patch', [population, id]))[0],
    close: () => pool.end()
  }
}

export const open: Open = (url, cities) => sqlContest('postgres', url, cities, makeFloor)
