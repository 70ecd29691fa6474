import { feathers } from '@feathersjs/feathers'
import { KnexService, transaction } from '@rachis/knex'
import { MemoryService } from '@rachis/memory'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { DRIVERS, openDatabase } from '../../knex/test/databases.js'
import { host, openCore } from '../../solr/test/subjects.js'
import { denormalizeAndUpsert } from '../src/index.js'

const postgres = host && DRIVERS.find(({ server }) => server === 'postgres')

async function copies() {
  if (!postgres) return new MemoryService({ fields: { id: 'string' } })
  const core = await openCore()
  onTestFinished(core.close)
  return core.service()
}

async function cinema(more = {}) {
  const { db, close } = await openDatabase(postgres || DRIVERS[0])
  onTestFinished(close)
  await db.schema.createTable('directors', (table) => [table.increments(), table.text('name')])
  await db.schema.createTable('films', (table) => [
    table.increments(),
    table.text('name'),
    table.integer('directorId')
  ])
  const app = feathers().use('copies', await copies())
  for (const name of ['directors', 'films']) app.use(name, new KnexService({ Model: db, name, multi: true }))
  const options = {
    ...{ from: 'films', to: 'copies', ...more },
    lookup: {
      director: {
        from: 'directors',
        localField: 'directorId',
        unwind: true,
        preserveNullAndEmptyArrays: true
      }
    },
    transform: ({ name, directorId }) => ({ name, owner: directorId?.name })
  }
  const hook = denormalizeAndUpsert(options)
  const films = app.service('films').hooks({ after: { all: [hook] } })
  app
    .service('directors')
    .hooks({ around: { all: [denormalizeAndUpsert({ ...options, by: 'directorId' })] } })
  await app.service('directors').create({ name: 'Ang' })
  const copied = async () =>
    (await app.service('copies').find({ query: { $sort: { id: 1 } } })).map(({ id, name, owner }) =>
      [id, name, owner].join(' ').trim()
    )
  return { app, db, films, hook, copied }
}

describe(postgres ? 'Solr beside PostgreSQL' : 'memory beside SQLite', () => {
  it('follows each write, also of a record that the copies look up', async () => {
    const { app, db, films, hook, copied } = await cinema()
    await films.create(
      [
        { name: 'Pi', directorId: 1 },
        { name: 'Hulk', directorId: 1 }
      ],
      { query: { $select: ['id'] } }
    )
    await app.service('directors').patch(1, { name: 'Ang Lee' })
    expect(await copied()).toEqual(['1 Pi Ang Lee', '2 Hulk Ang Lee'])
    await films.update(1, { name: 'Life of Pi' })
    await films.remove(2)
    expect(await copied()).toEqual(['1 Life of Pi'])
    await films.remove(null, { bulk: true })
    expect(await copied()).toEqual([])
    await db('films').insert({ name: 'By SQL' })
    await hook.refresh(app)
    expect(await copied()).toEqual(['3 By SQL'])
  })

  it('copies what a transaction commits, and nothing that it rolls back', async () => {
    const { db, films, copied } = await cinema()
    const failing = transaction.run(db, () =>
      films.create({ name: 'Undone' }).then(() => Promise.reject(new Error('No')))
    )
    await expect(failing).rejects.toThrow('No')
    const { id } = await transaction.run(db, () => films.create({ name: 'Kept' }))
    await vi.waitFor(async () => expect(await copied()).toEqual([`${id} Kept`]), { timeout: 20_000 })
  })

  it('ends with the latest record when an older copy lands last, and reports a failure', async () => {
    const onError = vi.fn()
    const { app, films, copied } = await cinema({ onError })
    await films.create({ name: 'First' })
    const overtake = async ({ data }) =>
      void (data[0].name === 'Slow' && (await films.patch(1, { name: 'Fast' })))
    app.service('copies').hooks({ before: { create: [overtake] } })
    await films.patch(1, { name: 'Slow' })
    expect([await copied(), onError.mock.calls]).toEqual([['1 Fast'], []])
    app.service('copies').hooks({ before: { create: [() => Promise.reject(new Error('Down'))] } })
    expect(await films.patch(1, { name: 'Late' })).toMatchObject({ name: 'Late' })
    expect(onError.mock.calls).toMatchObject([[{ message: 'Down' }]])
  })
})
