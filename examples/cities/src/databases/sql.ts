import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import knex, { type Knex } from 'knex'
import { KnexService } from 'rachis/knex'
import type { City } from '../cities.js'
import type { Open } from './database.js'

/** Binary collations, so that names sort the same on every engine. */
function connect(url: string): { name: string; db: Knex; text: string; analyze: string } {
  if (url.startsWith('postgres')) {
    return {
      name: 'PostgreSQL',
      db: knex({ client: 'pg', connection: url }),
      text: 'text collate "C"',
      analyze: 'analyze cities'
    }
  }
  if (url.startsWith('mysql')) {
    const text = 'varchar(200) character set utf8mb4 collate utf8mb4_bin'
    return {
      name: 'MySQL',
      db: knex({ client: 'mysql2', connection: url }),
      text,
      analyze: 'analyze table cities'
    }
  }
  const filename = url.replace(/^sqlite:(\/\/)?/, '')
  if (!filename) throw new Error('--db sqlite: needs a file, as in sqlite:cities.db')
  mkdirSync(dirname(filename), { recursive: true })
  const db = knex({ client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true })
  return { name: 'SQLite', db, text: 'text', analyze: 'analyze' }
}

export const open: Open = async (url, options) => {
  const { name, db, text, analyze } = connect(url)
  if (!(await db.schema.hasTable('cities'))) {
    await db.schema.createTable('cities', (table) => {
      table.increments('id')
      table.specificType('name', text).notNullable()
      table.specificType('country', text).notNullable().index()
      table.integer('population').notNullable().index()
      table.double('latitude')
      table.double('longitude')
      table.boolean('capital')
    })
  }
  return {
    name,
    cities: new KnexService<City>({ ...options, Model: db, name: 'cities' }),
    async loaded() {
      // PostgreSQL does not move its counter past ids that were given.
      if (url.startsWith('postgres')) await db.raw("select setval('cities_id_seq', max(id)) from cities")
      await db.raw(analyze)
    },
    close: () => db.destroy()
  }
}
