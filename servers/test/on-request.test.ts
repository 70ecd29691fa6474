import { randomUUID } from 'node:crypto'
import { createConnection } from 'mysql2/promise'
import pg from 'pg'
import { describe, expect, it, onTestFinished } from 'vitest'
import { USUAL_ENGINES } from '../src/engines/index.js'
import { serverUrl } from '../src/index.js'

async function connect(engine, parts = {}) {
  const client = new pg.Client(Object.assign(new URL(serverUrl(engine)), parts).href)
  await client.connect()
  onTestFinished(() => client.end())
  return async (sql) => (await client.query(sql)).rows
}

it('starts the slow set-ups only by name', () => {
  expect(USUAL_ENGINES.join(' ')).toBe('postgres mysql mongodb cassandra solr redis nats amqp')
})

it.runIf(serverUrl('mysql8'))('mysql8 is MySQL 8', async () => {
  const connection = await createConnection(serverUrl('mysql8'))
  onTestFinished(() => connection.end())
  const [[{ version }]] = await connection.query('select version() as version')
  expect(version).toMatch(/^8\./)
})

it.runIf(serverUrl('postgres12'))('postgres12 is PostgreSQL 12', async () => {
  const [{ server_version: version }] = await (await connect('postgres12'))('show server_version')
  expect(version).toMatch(/^12\./)
})

describe.runIf(serverUrl('pgbouncer'))('pgbouncer', () => {
  it('lets a new role into a new database', async () => {
    const [admin, name] = [await connect('pgbouncer'), `rachis_${randomUUID().slice(0, 8)}`]
    await admin(`create role ${name} login`)
    await admin(`create database ${name}`)
    onTestFinished(() => admin(`drop database ${name} with (force)`).then(() => admin(`drop role ${name}`)))
    const query = await connect('pgbouncer', { username: name, pathname: name })
    expect(await query('select current_user as role, current_database() as db')).toEqual([
      { role: name, db: name }
    ])
  })

  it('shares two connections between the clients of `tiny`', async () => {
    const clients = await Promise.all(
      Array.from({ length: 6 }, () => connect('pgbouncer', { pathname: 'tiny' }))
    )
    const rows = await Promise.all(
      clients.map((query) => query('select pg_backend_pid() as pid, pg_sleep(0.2)'))
    )
    expect(new Set(rows.map(([{ pid }]) => pid)).size).toBe(2)
  })
})
