import { randomUUID } from 'node:crypto'
import { serverUrl } from '@rachis/servers'
import knex from 'knex'

const QUIET = { warn: () => undefined }

const onPostgres = (server) => [{ client: 'pg', engine: 'postgres', server }]
const onMysql = (server) => ['mysql2', 'mysql'].map((client) => ({ client, engine: 'mysql', server }))
const inProcess = process.env.RACHIS_SKIP_SQLITE
  ? []
  : process.env.RACHIS_OLDEST
    ? ['better-sqlite3']
    : ['better-sqlite3', 'sqlite3']

/** Each driver on each server that is at hand. */
export const DRIVERS = [
  ...inProcess.map((client) => ({ client, engine: 'sqlite', server: 'sqlite' })),
  ...['postgres', 'postgres12', 'pgbouncer'].flatMap(onPostgres),
  ...['mysql', 'mysql8'].flatMap(onMysql)
]
  .filter(({ engine, server }) => engine === 'sqlite' || serverUrl(server))
  .map((driver) => ({
    ...driver,
    title: driver.server === driver.engine ? driver.client : `${driver.client}, ${driver.server}`
  }))

export function connect(client, connection, config = {}) {
  return knex({ client, connection, log: QUIET, useNullAsDefault: client.includes('sqlite'), ...config })
}

/** A database of its own, so that test files can share a server. */
export async function openDatabase({ client, engine, server }, config = {}) {
  if (engine === 'sqlite') {
    const db = connect(client, { filename: ':memory:' }, config)
    await db.raw('pragma foreign_keys = on')
    return { db, close: () => db.destroy() }
  }
  const name = `rachis_${randomUUID().slice(0, 8)}`
  const admin = connect(client, serverUrl(server), { pool: { min: 0, max: 1 } })
  await admin.raw('create database ??', [name])
  // A new table has no statistics, so PostgreSQL would take seconds to compile a statement with many subqueries.
  if (engine === 'postgres') await admin.raw('alter database ?? set jit = off', [name])
  const url = Object.assign(new URL(serverUrl(server)), { pathname: name }).href
  const db = connect(client, url, config)
  const close = async () => {
    await db.destroy()
    // PostgreSQL 12 cannot drop a database by force, but that server is thrown away anyway.
    if (server !== 'postgres12')
      await admin.raw(`drop database ?? ${engine === 'postgres' ? 'with (force)' : ''}`, [name])
    await admin.destroy()
  }
  return { db, url, close }
}

const TEXT = {
  sqlite: 'text',
  postgres: 'text collate "C"',
  mysql: 'varchar(255) character set utf8mb4 collate utf8mb4_nopad_bin',
  mysql8: 'varchar(255) character set utf8mb4 collate utf8mb4_0900_bin'
}

function addColumn(table, { engine, server }, name, type) {
  return {
    string: () => table.specificType(name, TEXT[server] ?? TEXT[engine]),
    integer: () => table.bigInteger(name),
    number: () => table.specificType(name, 'double precision'),
    decimal: () => table.specificType(name, 'decimal(12, 4)'),
    boolean: () => table.boolean(name),
    date: () => table.datetime(name, { precision: engine === 'postgres' ? undefined : 3 }),
    day: () => table.date(name),
    uuid: () => table.specificType(name, server === 'mysql8' ? 'char(36)' : 'uuid'),
    binary: () => table.binary(name),
    json: () => table.jsonb(name),
    'string[]': () => (engine === 'postgres' ? table.specificType(name, 'text[]') : table.json(name))
  }[type]()
}

/** Makes a described table, or empties it if it is there. */
export async function emptyTable(db, driver, { name, id, generatedId, fields, unique }) {
  if (await db.schema.hasTable(name)) return void (await db(name).truncate())
  await db.schema.createTable(name, (table) => {
    if (generatedId) table.increments(id)
    for (const [field, type] of Object.entries(fields)) {
      if (generatedId && field === id) continue
      const column = addColumn(table, driver, field, type)
      if ([id].flat().includes(field)) column.notNullable()
      if (unique.includes(field)) column.unique()
      if (field === 'born' || field === 'day' || field === 'age') column.index()
    }
    if (!generatedId) table.primary([id].flat())
  })
}
