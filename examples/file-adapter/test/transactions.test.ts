import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { FileService, transaction } from '../src/index.js'

const { feathers } = createRequire(import.meta.resolve('rachis/package.json'))('@feathersjs/feathers')
const folder = mkdtempSync(join(tmpdir(), 'rachis-files-'))
afterAll(() => rmSync(folder, { recursive: true }))

let files = 0
function setUp() {
  const path = join(folder, String(files++))
  const service = feathers()
    .use('notes', new FileService({ path, dataOperators: ['$inc'] }))
    .service('notes')
  const events = []
  service.on('created', ({ id }) => events.push(id))
  return {
    path,
    service,
    events,
    stored: async () => (await service.find({ transaction: null })).map(({ id }) => id)
  }
}

const fail = () => Promise.reject(new Error('boom'))

it('shows others nothing before the commit', async () => {
  const { path, service, events, stored } = setUp()
  await transaction.run(path, async () => {
    await service.create({ id: 'a' })
    expect([await stored(), events]).toEqual([[], []])
  })
  expect([await stored(), events]).toEqual([['a'], ['a']])
})

it('undoes a nested transaction alone', async () => {
  const { path, service, events, stored } = setUp()
  await transaction.run(path, async () => {
    await service.create({ id: 'a' })
    await expect(transaction.run(path, () => service.create({ id: 'b' }).then(fail))).rejects.toThrow('boom')
    await transaction.run(path, () => service.create({ id: 'c' }))
  })
  expect([await stored(), events]).toEqual([
    ['a', 'c'],
    ['a', 'c']
  ])
})

it.each([
  ['around', () => ({ around: { create: [transaction.around()] } })],
  [
    'start',
    () => ({
      before: { create: [transaction.start()] },
      after: { create: [transaction.end()] },
      error: { create: [transaction.rollback()] }
    })
  ]
])('undoes a call whose later hook fails, with %s', async (_style, hooks) => {
  const { service, events, stored } = setUp()
  service
    .hooks({ after: { create: [({ data }) => (data.id === 'bad' ? fail() : undefined)] } })
    .hooks(hooks())
  await Promise.allSettled(['a', 'bad', 'c'].map((id) => service.create({ id })))
  expect([await stored(), events]).toEqual([
    ['a', 'c'],
    ['a', 'c']
  ])
})

it('loses no write that races with a transaction', async () => {
  const { path, service } = setUp()
  await service.create({ id: 'a', n: 0 })
  const add = () => service.patch('a', { $inc: { n: 1 } })
  await Promise.all(
    Array.from({ length: 40 }, (_, at) => (at % 2 ? add() : transaction.run(path, () => add().then(add))))
  )
  expect((await service.get('a')).n).toBe(60)
})
