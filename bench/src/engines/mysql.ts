import { createPool } from 'mysql2/promise'
import { COLUMNS, type City } from '../cities.js'
import type { FloorParams, Open, Untyped } from './engine.js'
import { POOL_SIZE, sqlContest } from './sql.js'

const insert = (rows: number): string =>
  `insert into cities (${COLUMNS.join()}) values ${Array(rows).fill('(?, ?, ?, ?, ?, ?)').join()} returning *`

const GET = 'select * from cities where id = ?'
const PAGE = `select *, (select count(*) from cities where country = ?) as total
  from cities where country = ? order by population desc limit 20`

function makeFloor(uri: string) {
  const pool = createPool({ uri, connectionLimit: POOL_SIZE })
  const run = async (sql: string, values: Untyped[]): Promise<Untyped> => (await pool.execute(sql, values))[0]
  return {
    get: async (id: number) => (await run(GET, [id]))[0],
    async find({ query: { country } }: FloorParams) {
      if (!country) return run('select * from cities order by population desc limit 20', [])
      const data = await run(PAGE, [country, country])
      return { total: data[0].total, data }
    },
    async create(data: City | City[]) {
      const [cities, values] = [Array.isArray(data) ? data : [data], [] as unknown[]]
      for (const city of cities) for (const column of COLUMNS) values.push(city[column])
      const rows = await run(insert(cities.length), values)
      return Array.isArray(data) ? rows : rows[0]
    },
    async patch(id: number, { population }: City) {
      await run('update cities set population = ? where id = ?', [population, id])
      return (await run(GET, [id]))[0]
    },
    close: () => pool.end()
  }
}

export const open: Open = (url, cities) => sqlContest('mysql', url, cities, makeFloor)
