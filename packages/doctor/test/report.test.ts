import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { format } from 'node:util'
import { KnexService as Official } from '@feathersjs/knex'
import { MongoDBService } from '@feathersjs/mongodb'
import { MemoryService } from '@rachis/memory'
import { MongoClient } from 'mongodb'
import { expect, it, onTestFinished, vi } from 'vitest'
import { connect } from '../../knex/test/databases.js'
import * as exported from '../src/index.js'
import { appOf } from './helpers.js'

const { doctor } = exported
const manual = readFileSync(new URL('../../../docs/doctor.md', import.meta.url), 'utf8')

async function shop() {
  const db = connect('better-sqlite3', { filename: ':memory:' })
  onTestFinished(() => db.destroy())
  await db.raw(
    `create table users (
       id integer primary key, name text, email text, admin boolean not null, settings json, resetToken uuid
     )`
  )
  return appOf({ users: new Official({ Model: db, name: 'users' }), cache: new MemoryService() })
}

it('exports only the function', () => {
  expect(Object.keys(exported)).toEqual(['doctor'])
})

it('is plain data, and prints as the manual shows', async () => {
  const report = await doctor(await shop())
  expect(JSON.parse(JSON.stringify(report))).toStrictEqual(report)
  expect(format(report)).toBe(String(report))
  expect(manual).toContain(`\`\`\`text\n${report}\n\`\`\``)
  expect(String(await doctor(appOf({})))).toBe('No findings in 0 services.')
})

it('has each code in the manual', () => {
  const types = readFileSync(new URL('../src/types.ts', import.meta.url), 'utf8')
  const codes = (text, pattern) => [...text.matchAll(pattern)].map(([, code]) => code).sort()
  expect(codes(manual.split('## Codes')[1], /^\| `([\w-]+)`/gm)).toEqual(codes(types, /^ {2}\| '(.*)'$/gm))
})

it('inspects the chosen services, and reports a path that it cannot', async () => {
  const app = await shop()
  expect(await doctor(app, { services: [] })).toEqual([])
  expect(await doctor(app, { services: ['/users/', 'users'] })).toEqual(await doctor(app))
  expect(await doctor(app, { services: ['cache', 'constructor'] })).toMatchObject([
    { service: 'cache', code: 'not-inspected' },
    { service: 'constructor', code: 'not-inspected' }
  ])
})

it('refuses bad arguments', async () => {
  await expect(doctor(undefined)).rejects.toThrow('Feathers app')
  await expect(doctor(appOf({}), { services: 'users' })).rejects.toThrow("'services'")
  for (const sample of [0, 1.5, '10', Infinity])
    await expect(doctor(appOf({}), { sample })).rejects.toThrow("'sample'")
})

it('reports servers that fail, without their address or password', async () => {
  const server = createServer((socket) => socket.destroy())
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const address = `ada:hunter2@127.0.0.1:${server.address().port}/app`
  const db = connect('pg', `postgres://${address}`)
  const client = new MongoClient(`mongodb://${address}`, { serverSelectionTimeoutMS: 200 })
  onTestFinished(() => Promise.all([db.destroy(), client.close(), server.close()]))
  const report = await doctor(
    appOf({
      sql: new Official({ Model: db, name: 'users' }),
      mongo: new MongoDBService({ Model: client.db().collection('users') })
    })
  )
  expect(report).toMatchObject(['sql', 'mongo'].map((service) => ({ service, code: 'not-inspected' })))
  expect(String(report)).not.toMatch(/hunter2|127\.0/)
})

it('gives up on a service that never answers', async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const report = doctor(appOf({ slow: new MongoDBService({ Model: new Promise(() => undefined) }) }))
  await vi.advanceTimersByTimeAsync(15_000)
  expect(await report).toMatchObject([
    { code: 'not-inspected', message: expect.stringContaining('15 seconds') }
  ])
})

it('finds Feathers packages of mixed versions', async () => {
  const root = mkdtempSync(join(tmpdir(), 'doctor-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const install = (folder, version, ...names) => {
    const dependencies = Object.fromEntries(names.map((name) => [`@feathersjs/${name}`, '*']))
    mkdirSync(join(root, folder), { recursive: true })
    writeFileSync(join(root, folder, 'package.json'), JSON.stringify({ version, dependencies }))
  }
  const at = (...names) => names.map((name) => `node_modules/@feathersjs/${name}`).join('/')
  const check = () => doctor(appOf({}), { cwd: join(root, 'apps/api') })
  install('apps/api', '1.0.0', 'feathers', 'schema', 'hooks', 'koa')
  install(at('feathers'), '5.0.9', 'hooks')
  install(at('schema'), '5.0.9', 'feathers')
  install(at('hooks'), '0.9.0')
  // Only some plugin uses this one.
  install(at('commons'), '4.5.0')
  expect(await check()).toEqual([])

  install(at('schema', 'feathers'), '5.0.50')
  const [finding] = await check()
  expect(finding).not.toHaveProperty('service')
  expect(finding.message).toContain(
    '5.0.9 (@feathersjs/feathers, @feathersjs/schema), 5.0.50 (@feathersjs/feathers)'
  )
})

it('imports no driver', () => {
  const folder = new URL('../src/', import.meta.url)
  const imports = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [
      ...readFileSync(new URL(file, folder), 'utf8').matchAll(/^import (?!type)[^']*'(.*)'/gm)
    ])
    .map(([, name]) => name)
  expect(
    imports.filter((name) => !/^(\.|node:|@rachis\/(adapter-commons|knex\/inspect))/.test(name))
  ).toEqual([])
})
