import { setTimeout as sleep } from 'node:timers/promises'
import { feathers } from '@feathersjs/feathers'
import { expect, it, vi } from 'vitest'

const boom = () => Promise.reject(new Error('boom'))
const ignore = () => undefined

/**
 * Checks that an engine's transactions take only their own calls.
 *
 * @param makeService Gives a service on an empty table with the text id `id`.
 * @param database Gives what `transaction.run` takes.
 * @param hasOneConnection A call outside a transaction has to wait for its end.
 */
export function itKeepsTransactionsToTheirCalls({ transaction, makeService, database, hasOneConnection }) {
  async function setUp() {
    const app = feathers()
    const events = []
    // Registered before any service of Rachis.
    app.use('plain', { create: (data) => app.service('b').create(data) })
    for (const path of ['a', 'b']) {
      const service = app.use(path, await makeService(), { events: ['custom'] }).service(path)
      service.hooks({ after: { create: [async (context) => void (await context.params.inside?.(context))] } })
      for (const event of ['created', 'custom']) service.on(event, ({ id }) => events.push(id))
    }
    const [a, b] = [app.service('a'), app.service('b')]
    const stored = async () => [...(await a.find()), ...(await b.find())].map(({ id }) => id).sort()
    const failing = (work) => transaction.run(database(), async () => (await work(), boom())).catch(ignore)
    return { app, a, b, events, stored, failing }
  }

  const afterTicks = async (ticks) => {
    for (let tick = 0; tick < ticks; tick++) await (tick < 40 ? undefined : new Promise(setImmediate))
  }

  it('runs a call on its own that arrives during the commit', async () => {
    const { a, b, events, stored } = await setUp()
    a.hooks({ around: { create: [transaction.around()] } })
    const late = []
    for (let ticks = 0; ticks < 50; ticks++) {
      const calls = [
        () => b.create({ id: `write ${ticks}` }),
        () => b.find(),
        () => transaction.run(database(), () => b.create({ id: `nested ${ticks}` }))
      ]
      const inside = () =>
        void late.push(Promise.allSettled(calls.map((call) => afterTicks(ticks).then(call))))
      await a.create({ id: `own ${ticks}` }, { inside })
    }
    expect((await Promise.all(late)).flat().flatMap(({ reason }) => reason?.message ?? [])).toEqual([])
    expect([(await stored()).length, events.length]).toEqual([150, 150])
  })

  it('keeps out what the hooks and listeners of a call with `transaction: null` do', async () => {
    const { app, a, b, events, stored, failing } = await setUp()
    const pending = []
    a.on('created', () => pending.push(b.create({ id: 'listener' })))
    await failing(async () => {
      pending.push(a.create({ id: 'audit' }, { transaction: null, inside: () => b.create({ id: 'hook' }) }))
      pending.push(app.service('plain').create({ id: 'method' }, { transaction: null }))
      if (!hasOneConnection) await Promise.all(pending)
    })
    await vi.waitFor(() => expect(pending).toHaveLength(3))
    await Promise.all(pending)
    const all = ['audit', 'hook', 'listener', 'method']
    expect([await stored(), events.sort()]).toEqual([all, all])
  })

  /** A queue whose worker stays in the context of the code that starts it. */
  function startQueue() {
    const jobs = []
    const timer = setInterval(() => jobs.shift()?.(), 1)
    const add = (job) => new Promise((resolve) => jobs.push(() => resolve(job())))
    return { add, stop: () => clearInterval(timer) }
  }

  it('lets `outside` start a queue that takes part in no transaction', async () => {
    const { a, b, events, stored, failing } = await setUp()
    let [queue, job] = []
    await failing(async () => {
      queue = transaction.outside(startQueue)
      await a.create({ id: 'undone' })
      job = queue.add(() => b.create({ id: 'during' }))
      await (hasOneConnection ? sleep(5) : job)
    })
    await job
    await queue.add(() => b.create({ id: 'after' })).finally(queue.stop)
    expect([await stored(), events]).toEqual([
      ['after', 'during'],
      ['during', 'after']
    ])
  })

  it('names `outside` to a queue that was started inside, and emits what that commits', async () => {
    const { b, events, stored, failing } = await setUp()
    let queue
    await failing(() => void (queue = startQueue()))
    await expect(queue.add(() => b.create({ id: 'refused' }))).rejects.toThrow('transaction.outside(')
    await queue.add(() => b.create({ id: 'kept' }, { transaction: null }))
    await queue.add(() => b.emit('custom', { id: 'manual' }))
    const saveOutside = async (context) =>
      void (context.result = await b._create(context.data, { transaction: null }))
    b.hooks({ before: { create: [saveOutside] } })
    await queue.add(() => b.create({ id: 'delegated' })).finally(queue.stop)
    expect([await stored(), events]).toEqual([
      ['delegated', 'kept'],
      ['kept', 'manual', 'delegated']
    ])
  })

  it('emits nothing for a call that wrote before the rollback and ends after it', async () => {
    const { a, events, stored, failing } = await setUp()
    let [call, finish] = []
    await failing(
      () =>
        new Promise((written) => {
          call = a.create(
            { id: 'undone' },
            {
              inside: () =>
                new Promise((resolve) => {
                  finish = resolve
                  written()
                })
            }
          )
        })
    )
    finish()
    await call
    expect([await stored(), events]).toEqual([[], []])
  })
}
