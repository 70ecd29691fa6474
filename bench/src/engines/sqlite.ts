import Sqlite from 'better-sqlite3'
import { COLUMNS, type City } from '../cities.js'
import type { FloorParams, Open } from './engine.js'
import { sqlContest } from './sql.js'

function makeFloor(filename: string) {
  const db = new Sqlite(filename)
  db.pragma('synchronous = off')
  const get = db.prepare('select * from cities where id = ?')
  const page = db.prepare('select * from cities where country = ? order by population desc limit 20')
  const count = db.prepare('select count(*) from cities where country = ?').pluck()
  const top = db.prepare('select * from cities order by population desc limit 20')
  const insert = db.prepare(`insert into cities (${COLUMNS.join()}) values (?, ?, ?, ?, ?, ?) returning *`)
  const update = db.prepare('update cities set population = ? where id = ? returning *')
  const create = (city: City): unknown =>
    insert.get(city.name, city.country, city.population, city.latitude, city.longitude, Number(city.capital))
  const createAll = db.transaction((cities: City[]) => cities.map(create))
  return {
    get: async (id: number) => get.get(id),
    find: async ({ query: { country } }: FloorParams) =>
      country ? { total: count.get(country), data: page.all(country) } : top.all(),
    create: async (data: City | City[]) => (Array.isArray(data) ? createAll(data) : create(data)),
    patch: async (id: number, { population }: City) => update.get(population, id),
    close: () => db.close()
  }
}

export const open: Open = (url, cities) => sqlContest('sqlite', url, cities, makeFloor)
