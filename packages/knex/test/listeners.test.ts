import { expect, it } from 'vitest'
import { KnexService } from '../src/index.js'
import { onEachDriver } from './setup.js'

onEachDriver("Knex's listeners", (t) => {
  async function heardBy(emitter, event, call) {
    let count = 0
    const listener = () => count++
    emitter.on(event, listener)
    await call().finally(() => emitter.off(event, listener))
    return count
  }

  it.each(['query', 'query-response', 'query-error'])('hear of %s wherever they listen', async (event) => {
    const { name } = await t.table((table) => table.integer('id').primary())
    let id = 0
    const callOn = async (Model) => {
      const service = new KnexService({ Model, name })
      const record = await service.create({ id: ++id })
      return event === 'query-error'
        ? () => expect(service.create(record)).rejects.toMatchObject({ name: 'Conflict' })
        : () => service.get(record.id)
    }
    const call = await callOn(t.db)
    expect(await heardBy(t.db, event, call)).toBe(1)
    expect(await heardBy(t.db.client, event, call)).toBe(1)

    const copy = t.db.withUserParams({ tenant: 1 })
    expect(await heardBy(copy, event, await callOn(copy))).toBe(1)

    const trx = await t.db.transaction()
    const inTransaction = await heardBy(t.db, event, await callOn(trx)).finally(() => trx.rollback())
    expect(inTransaction).toBe(1)
  })
})
