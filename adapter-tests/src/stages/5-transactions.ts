import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { needing, type Cases } from '../case.js'
import { PEOPLE, unsupported, type Fixture, type Service } from '../fixture.js'

async function setUp(fixture: Fixture): Promise<{
  service: Service
  events: string[]
  run(work: () => Promise<void>): Promise<unknown>
  write(): Promise<void>
}> {
  const service = await fixture.holding(PEOPLE.slice(0, 2))
  const run = fixture.transactionOn(service)
  if (!run) {
    throw new Error(
      "The service declares `transactions: true`, and the suite can not open one. Call `holdEventsOf` of rachis/kit's `createTransactions` for its class, or give the suite's option `transaction`"
    )
  }
  const events: string[] = []
  for (const event of ['created', 'patched', 'removed']) service.on(event, () => events.push(event))
  const write = async (): Promise<void> => {
    await service.create(fixture.record({ id: 'n', name: 'New' }))
    await service.patch('a', { name: 'Changed' })
    await service.remove('b')
    assert.equal(
      fixture.idSet(await service.find({ paginate: false })),
      'a n',
      'A transaction must see its own writes'
    )
    assert.deepEqual(events, [], 'Events must wait for the commit')
  }
  return { service, events, run, write }
}

/** An adapter may have no way to ask for a transaction at all. If it has one, it must refuse. */
async function refusesTransactions(fixture: Fixture): Promise<void> {
  const run = fixture.transactionOn(await fixture.service('keyed'))
  if (run) await unsupported(run(async () => undefined))
}

export const transactions: Cases = {
  'a transaction keeps its writes, and emits after the commit': needing(
    'transactions',
    async (fixture) => {
      const { service, events, run, write } = await setUp(fixture)
      await run(write)
      assert.deepEqual(events, ['created', 'patched', 'removed'])
      assert.deepEqual(
        (await fixture.all(service)).map(({ name }) => name),
        ['Changed', 'New']
      )
    },
    refusesTransactions
  ),

  'a transaction that fails leaves no write and no event': needing(
    'transactions',
    async (fixture) => {
      const { service, events, run, write } = await setUp(fixture)
      const [before, failure] = [await fixture.all(service), new Error('The work failed')]
      await assert.rejects(
        run(() => write().then(() => Promise.reject(failure))),
        (error) => error === failure
      )
      assert.deepEqual(await fixture.all(service), before)
      assert.deepEqual(events, [])
    },
    refusesTransactions
  ),

  'a nested transaction that fails is undone, alone or with the outer one': needing(
    'transactions',
    async (fixture) => {
      const { service, events, run } = await setUp(fixture)
      const create = async (id: string): Promise<void> => void (await service.create(fixture.record({ id })))
      const work = async (): Promise<void> => {
        await create('outer')
        await run(() => create('inner').then(() => Promise.reject(new Error('The work failed')))).catch(
          () => undefined
        )
      }
      const [{ status }] = await Promise.allSettled([run(work)])
      const isCommitted = status === 'fulfilled'
      assert.equal(fixture.idSet(await fixture.all(service)), isCommitted ? 'a b outer' : 'a b')
      assert.deepEqual(events, isCommitted ? ['created'] : [])
    },
    refusesTransactions
  ),

  'a rollback leaves the write of another caller': needing(
    'transactions',
    async (fixture) => {
      const { service, events, run } = await setUp(fixture)
      let start!: () => void
      // It is not awaited inside, as an engine with one connection makes it wait for the rollback.
      const other = new Promise<void>((resolve) => (start = resolve)).then(() =>
        service.create(fixture.record({ id: 'other' }))
      )
      const work = async (): Promise<void> => {
        await service.remove('a')
        start()
        await Promise.race([other, sleep(100)])
        throw new Error('The work failed')
      }
      await assert.rejects(run(work), /The work failed/)
      await other
      assert.equal(fixture.idSet(await fixture.all(service)), 'a b other')
      assert.deepEqual(events, ['created'])
    },
    refusesTransactions
  )
}
