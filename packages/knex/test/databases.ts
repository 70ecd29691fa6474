import { randomUUID } from 'node:crypto'
import { serverUrl } from '@rachis/servers'
import knex from 'knex'

const QUIET = { warn: () => undefined }

/** Each driver whose server is at hand. */
export const DRIVERS = [
  { client: 'better-sqlite3', engine: 'sqlite' },
  { client: 'sqlite3', engine: 'sqlite' },
  { client: 'pg', engine: 'postgres' },
  { client: 'mysql2', engine: 'mysql' },
  { client: 'mysql', engine: 'mysql' }
].filter(({ engine }) => engine === 'sqlite' || serverUrl(engine))

export function connect(client, connection, config = {}) {
  return knex({ client, connection, log: QUIET, useNullAsDefault: client.includes('sqlite'), ...config })
}

/** A database of its own, so that test files can share a server. */
export async function openDatabase({ client, engine }, config = {}) {
  if (engine === 'sqlite') {
    const db = connect(client, { filename: ':memory:' }, config)
    await db.raw('pragma foreign_keys = on')
    return { db, close: () => db.destroy() }
  }
  const name = `rachis_${randomUUID().slice(0, 8)}`
  const admin = connect(client, serverUrl(engine), { pool: { min: 0, max: 1 } })
  await admin.raw('create database ??', [name])
  const url = Object.assign(new URL(serverUrl(engine)), { pathname: name }).href
  const db = connect(client, url, config)
  const close = async () => {
    await db.destroy()
    await admin.raw(`drop database ?? ${engine === 'postgres' ? 'with (force)' : ''}`, [name])
    await admin.destroy()
  }
  return { db, url, close }
}

const TEXT = {
  sqlite: 'text',
  postgres: 'text collate "C"',
  mysql: 'varchar(255) character set utf8mb4 collate utf8mb4_nopad_bin'
}

function addColumn(table, engine, name, type) {
  return {
    string: () => table.specificType(name, TEXT[engine]),
    integer: () => table.bigInteger(name),
    number: () => table.specificType(name, 'double precision'),
    decimal: () => table.specificType(name, 'decimal(12, 4)'),
    boolean: () => table.boolean(name),
    date: () => table.datetime(name, { precision: engine === 'postgres' ? undefined : 3 }),
    day: () => table.date(name),
    uuid: () => table.specificType(name, 'uuid'),
    binary: () => table.binary(name),
    json: () => table.jsonb(name),
    'string[]': () => (engine === 'postgres' ? table.specificType(name, 'text[]') : table.json(name))
  }[type]()
}

/** Makes a described table, or empties it if it is there. */
export async function emptyTable(db, engine, { name, id, generatedId, fields, unique }) {
  if (await db.schema.hasTable(name)) return void (await db(name).truncate())
  await db.schema.createTable(name, (table) => {
    if (generatedId) table.increments(id)
    for (const [field, type] of Object.entries(fields)) {
      if (generatedId && field === id) continue
      const column = addColumn(table, engine, field, type)
      if ([id].flat().includes(field)) column.notNullable()
      if (unique.includes(field)) column.unique()
      if (field === 'born' || field === 'day' || field === 'age') column.index()
    }
    if (!generatedId) table.primary([id].flat())
  })
}
