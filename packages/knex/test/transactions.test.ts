import { setTimeout as sleep } from 'node:timers/promises'
import { feathers } from '@feathersjs/feathers'
import { ERROR } from '@rachis/adapter-commons'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { itKeepsTransactionsToTheirCalls } from '../../../adapter-tests/test/transaction-bounds.js'
import { KnexService, transaction } from '../src/index.js'
import { connect } from './databases.js'
import { column, onEachDriver } from './setup.js'

const STYLES = {
  'start, end and rollback': () => ({
    before: { create: [transaction.start()] },
    after: { create: [transaction.end()] },
    error: { create: [transaction.rollback()] }
  }),
  around: () => ({ around: { create: [transaction.around()] } })
}

const boom = () => Promise.reject(new Error('boom'))
const ignore = () => undefined

/** On a busy machine, the last of 2,000 transfers waits longer for a connection than Knex allows by default. */
const PATIENCE = 600_000

onEachDriver(
  'transactions',
  (t) => {
    /** Two services whose events are noted, and whose `create` runs `params.inside` after its write. */
    async function setUp(style) {
      const app = feathers()
      const events = []
      for (const path of ['a', 'b']) {
        const service = app
          .use(path, await t.table((table) => table.string('id').primary()), { events: ['custom'] })
          .service(path)
        service.hooks({
          after: { create: [async (context) => void (await context.params.inside?.(context))] }
        })
        if (style) service.hooks(STYLES[style]())
        for (const event of ['created', 'custom']) service.on(event, ({ id }) => events.push(id))
      }
      const [a, b] = [app.service('a'), app.service('b')]
      const stored = async () => [...column(await a.find(), 'id'), ...column(await b.find(), 'id')].sort()
      return { app, a, b, events, stored }
    }

    afterEach(() =>
      vi.waitFor(() =>
        expect([t.db.client.pool.numUsed(), t.db.client.pool.numPendingAcquires()]).toEqual([0, 0])
      )
    )

    describe.each(Object.keys(STYLES))('with %s', (style) => {
      const passing = ({ params }, rest) => ({ transaction: params.transaction, ...rest })

      it('commits, and only then emits', async () => {
        const { a, b, events, stored } = await setUp(style)
        let committed
        const inside = async (context) => {
          await b.create({ id: 'inner' }, passing(context))
          committed = context.params.transaction.committed
          expect([events, context.params.transaction.trx.isTransaction]).toEqual([[], true])
        }
        const params = { inside }
        await a.create({ id: 'outer' }, params)
        expect([events, await stored(), await committed, params]).toEqual([
          ['inner', 'outer'],
          ['inner', 'outer'],
          true,
          { inside }
        ])
      })

      it('rolls everything back, with its events', async () => {
        const { a, b, events, stored } = await setUp(style)
        let committed
        const inside = async (context) => {
          await b.create(
            { id: 'inner' },
            passing(context, { inside: ({ params }) => void (committed = params.transaction.committed) })
          )
          await boom()
        }
        await expect(a.create({ id: 'outer' }, { inside })).rejects.toThrow('boom')
        expect([events, await stored(), await committed]).toEqual([[], [], false])
      })

      it('rolls back a savepoint alone', async () => {
        const { a, b, events, stored } = await setUp(style)
        const inside = async (context) => {
          const deeper = (nested) => a.create({ id: 'undone too' }, passing(nested)).then(boom)
          await b.create({ id: 'undone' }, passing(context, { inside: deeper })).catch(ignore)
          await a.create({ id: 'outer' }, passing(context)).catch(ignore)
          await b.create({ id: 'kept' }, passing(context))
        }
        await a.create({ id: 'outer' }, { inside })
        expect([events, await stored()]).toEqual([
          ['kept', 'outer'],
          ['kept', 'outer']
        ])
      })

      it('keeps concurrent calls in one transaction apart', async () => {
        const { a, b, events, stored } = await setUp(style)
        const slowly = (outcome) => ({ inside: () => sleep(10).then(outcome) })
        const inside = (context) =>
          Promise.allSettled([
            b.create({ id: 'undone' }, passing(context, slowly(boom))),
            sleep(2).then(() => b._create({ id: 'plain' }, passing(context))),
            b.create({ id: 'nested' }, passing(context, slowly(ignore)))
          ])
        await a.create({ id: 'outer' }, { inside })
        expect([events, await stored()]).toEqual([
          ['nested', 'outer'],
          ['nested', 'outer', 'plain']
        ])
      })

      it('gives calls that share their params a transaction each', async () => {
        const { a, stored } = await setUp(style)
        const params = { inside: ({ data }) => (data.id % 2 ? boom() : undefined) }
        await Promise.allSettled([0, 1, 2, 3].map((id) => a.create({ id }, params)))
        expect([await stored(), params.transaction]).toEqual([['0', '2'], undefined])
      })

      it('nests inside run, and what its hooks call joins the savepoint', async () => {
        const { a, b, events, stored } = await setUp(style)
        const call = (id, outcome) =>
          a.create({ id }, { inside: () => b.create({ id: `${id}'s` }).then(outcome) })
        await transaction.run(t.db, () => Promise.allSettled([call('undone', boom), call('kept', ignore)]))
        expect([events, await stored()]).toEqual([
          ["kept's", 'kept'],
          ['kept', "kept's"]
        ])
      })

      it('survives a failed commit', async () => {
        const app = feathers()
        const parent = await t.table((table) => table.increments())
        const name = `${parent.name}_child`
        const deferred = t.engine === 'mysql' ? '' : 'deferrable initially deferred'
        await t.db.raw(
          `create table ?? (id integer primary key, parent integer ${deferred && `references ${parent.name} (id) ${deferred}`})`,
          [name]
        )
        const service = app.use('child', new KnexService({ Model: t.db, name })).service('child')
        // MySQL defers no constraint, so there the commit fails on a lost connection.
        const cut = ({ data, params }) =>
          data.parent && !deferred
            ? params.transaction.trx.raw('kill connection_id()').then(ignore, ignore)
            : undefined
        service.hooks({ after: { create: [cut] } }).hooks(STYLES[style]())
        const created = vi.fn()
        service.on('created', created)
        await expect(service.create({ id: 1, parent: 9 })).rejects.toMatchObject({
          data: { reason: deferred ? 'reference' : 'unavailable' }
        })
        await service.create({ id: 2 })
        expect([column(await service.find(), 'id'), created.mock.calls.length]).toEqual([[2], 1])
      })
    })

    itKeepsTransactionsToTheirCalls({
      transaction,
      makeService: () => t.table((table) => table.string('id').primary()),
      database: () => t.db,
      hasOneConnection: t.engine === 'sqlite'
    })

    it('ends a transaction whose rollback hook is never reached', async () => {
      for (const error of [[boom, transaction.rollback()], []]) {
        const { a, stored } = await setUp()
        a.hooks({
          before: { create: [transaction.start()] },
          after: { create: [transaction.end()] },
          error: { create: error }
        })
        await expect(a.create({ id: 'x' }, { inside: boom })).rejects.toThrow('boom')
        expect(await stored()).toEqual([])
      }
    })

    it("does not end a caller's transaction when its own never started", async () => {
      const { a, b, stored } = await setUp('start, end and rollback')
      const early = feathers().use('c', new KnexService(b.options)).service('c')
      early.hooks({
        before: { create: [boom, transaction.start()] },
        error: { create: [transaction.rollback()] }
      })
      await a.create(
        { id: 'kept' },
        { inside: ({ params }) => early.create({ id: 'x' }, params).catch(ignore) }
      )
      expect(await stored()).toEqual(['kept'])
    })

    it('hooks work on a copy of the context, and around needs a database', async () => {
      const { app, a, stored } = await setUp()
      const context = { service: a, params: {} }
      await transaction.start()(context)
      await a.create({ id: 'kept' }, context.params)
      await transaction.end()({ ...context })

      const custom = (path, hook) =>
        app
          .use(path, { create: (data) => a.create(data).then(boom) })
          .service(path)
          .hooks({ around: { create: [hook] } })
      await expect(custom('c', transaction.around()).create({ id: 'x' })).rejects.toThrow('{ Model }')
      await expect(custom('d', transaction.around({ Model: t.db })).create({ id: 'x' })).rejects.toThrow(
        'boom'
      )
      expect(await stored()).toEqual(['kept'])
    })

    it('run: calls join without being passed it, and so do manual events', async () => {
      const { a, b, events, stored } = await setUp()
      const work = async (trx) => {
        b.emit('custom', { id: 'manual' })
        await a.create({ id: 'a' }, { inside: () => b.create({ id: 'b' }) })
        await trx(a.name).insert({ id: 'raw' })
        await a.db().insert({ id: 'db' })
        expect([events, await stored()]).toEqual([[], ['a', 'b', 'db', 'raw']])
        return 'result'
      }
      await expect(transaction.run(t.db, (trx) => work(trx).then(boom))).rejects.toThrow('boom')
      expect([events, await stored()]).toEqual([[], []])
      expect(await transaction.run(t.db, work)).toBe('result')
      expect(events).toEqual(['manual', 'b', 'a'])
    })

    it('run: a write that comes after the rollback is refused, one after the commit is on its own', async () => {
      const { a, events, stored } = await setUp()
      let late
      const start = (id, params) => {
        late = sleep(30).then(() => a.create({ id }, params))
        // On a busy machine it fails before the test gets to await it.
        late.catch(ignore)
      }
      await transaction.run(t.db, async () => start('stray') ?? boom()).catch(ignore)
      await expect(late).rejects.toThrow('was rolled back')
      await transaction.run(t.db, async () => start('audit', { transaction: null }) ?? boom()).catch(ignore)
      await late
      await transaction.run(t.db, () => start('later'))
      await late
      expect([events, await stored()]).toEqual([
        ['audit', 'later'],
        ['audit', 'later']
      ])
    })

    it('run: leaves services on another database alone', async () => {
      const other = connect('better-sqlite3', { filename: ':memory:' })
      await other.schema.createTable('notes', (table) => table.increments())
      const notes = feathers()
        .use('notes', new KnexService({ Model: other, name: 'notes' }))
        .service('notes')
      const created = vi.fn()
      notes.on('created', created)
      await transaction
        .run(t.db, (trx) =>
          Promise.all([notes.create({}), notes.create({}, { transaction: { trx } })]).then(boom)
        )
        .catch(ignore)
      expect([(await notes.find()).length, created.mock.calls.length]).toEqual([2, 2])
      await other.destroy()
    })

    it('run: never reports a commit that did not happen', async () => {
      const { a, events, stored } = await setUp()
      const outcome = transaction.run(t.db, () =>
        a.create({ id: 'x' }).then(() => a.create({ id: 'x' }).catch(ignore))
      )
      // PostgreSQL gives up the transaction at the first failed statement. The others undo just that one.
      if (t.engine === 'postgres') await expect(outcome).rejects.toThrow('rolled back')
      else await outcome
      expect(events).toEqual(await stored())

      for (const undo of [
        (trx) => trx.rollback(),
        (trx) => void trx.rollback(),
        (trx) => trx.rollback().then(() => sleep(5))
      ]) {
        await expect(
          transaction.run(t.db, (trx) => a.create({ id: 'y' }).then(() => undo(trx)))
        ).rejects.toThrow('rolled back')
      }
      expect(events).toEqual(await stored())
    })

    it('run: a listener that throws stops neither the call nor other events', async () => {
      const { a, b, events } = await setUp()
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(ignore)
      a.on('created', () => {
        throw new Error('listener')
      })
      await transaction.run(t.db, () => a.create({ id: 'a' }).then(() => b.create({ id: 'b' })))
      expect([events, warn.mock.calls.length]).toEqual([['a', 'b'], 1])
      warn.mockRestore()
    })

    it("works in an app's own transaction, and not after its end", async () => {
      const { a, stored } = await setUp('start, end and rollback')
      const trx = await t.db.transaction()
      await a.create({ id: 'x' }, { transaction: { trx } })
      await expect(
        a._create([{ id: 'y' }, ...Array.from({ length: 1200 }, () => ({ id: 'z' }))], {
          transaction: { trx }
        })
      ).rejects.toThrow()
      expect(column(await a.find({ transaction: { trx } }), 'id')).toEqual(['x'])
      await trx.rollback()
      await expect(a._create({ id: 'late' }, { transaction: { trx } })).rejects.toThrow('has ended')
      expect(await stored()).toEqual([])
    })

    it.each(Object.keys(STYLES))(
      'keeps the sum of 2,000 concurrent transfers, with %s',
      async (style) => {
        const app = feathers()
        const accounts = app
          .use(
            'accounts',
            await t.table((table) => [table.increments(), table.integer('balance')], {
              dataOperators: ['$inc']
            })
          )
          .service('accounts')
        const transfers = app
          .use(
            'transfers',
            await t.table((table) => [
              table.increments(),
              ...['source', 'target', 'amount'].map((name) => table.integer(name))
            ])
          )
          .service('transfers')
        await accounts.create(Array.from({ length: 10 }, () => ({ balance: 1000 })))
        const move = async ({ result, params }) => {
          // In the order of their ids, so that two transfers cannot wait for each other.
          const legs = [
            [result.source, -result.amount],
            [result.target, result.amount]
          ].sort(([a], [b]) => a - b)
          const joined = style === 'around' ? {} : { transaction: params.transaction }
          await accounts.patch(legs[0][0], { $inc: { balance: legs[0][1] } }, joined)
          if (params.fails) await boom()
          await accounts.patch(legs[1][0], { $inc: { balance: legs[1][1] } }, joined)
        }
        transfers.hooks({ after: { create: [move] } }).hooks(STYLES[style]())
        const seen = { created: 0, patched: 0 }
        transfers.on('created', () => seen.created++)
        accounts.on('patched', () => seen.patched++)

        const transfer = (n) =>
          transfers.create(
            { source: 1 + (n % 10), target: 1 + ((n * 7 + 3) % 10), amount: 1 + (n % 13) },
            { fails: n % 10 === 4 }
          )
        const outcomes = await Promise.allSettled(Array.from({ length: 2000 }, (_, n) => transfer(n)))
        expect(outcomes.flatMap(({ reason }) => reason?.message ?? [])).toEqual(Array(200).fill('boom'))
        const expected = Array(10).fill(1000)
        for (const { source, target, amount } of await transfers.find()) {
          expected[source - 1] -= amount
          expected[target - 1] += amount
        }
        expect(column(await accounts.find({ query: { $sort: { id: 1 } } }), 'balance')).toEqual(expected)
        expect(seen).toEqual({ created: 1800, patched: 3600 })
      },
      PATIENCE
    )
  },
  { config: { acquireConnectionTimeout: PATIENCE } }
)

onEachDriver(
  'transactions on a server',
  (t) => {
    it('a dropped connection is Unavailable, and goes back to nobody', async () => {
      const service = await t.table((table) => table.increments())
      const cut =
        t.engine === 'mysql' ? 'kill connection_id()' : 'select pg_terminate_backend(pg_backend_pid())'
      const work = (trx) =>
        service
          .create({})
          .then(() => trx.raw(cut).catch(ignore))
          .then(() => service.create({}))
      await expect(transaction.run(t.db, work)).rejects.toMatchObject({ name: 'Unavailable' })
      expect([await service.find(), t.db.client.pool.numUsed()]).toEqual([[], 0])
    })

    it('the loser of a deadlock can write nothing more', async () => {
      const service = await t.table((table) => [table.increments(), table.string('owner')])
      await service.create([{}, {}])
      let arrived = 0
      const cross = (owner, first, second) =>
        transaction.run(t.db, async () => {
          await service.patch(first, { owner })
          arrived++
          await vi.waitFor(() => expect(arrived).toBe(2))
          const lost = await service.patch(second, { owner }).then(ignore, (error) => error)
          await service.create({ owner }).catch(ignore)
          if (lost) expect(lost).toMatchObject({ name: 'Conflict', data: { reason: 'retry' } })
          return owner
        })
      const winners = (await Promise.allSettled([cross('p', 1, 2), cross('q', 2, 1)])).flatMap(
        ({ value }) => value ?? []
      )
      expect(column(await service.find(), 'owner')).toEqual([...winners, ...winners, ...winners])
    })

    it('takes an isolation level and readOnly', async () => {
      const service = await t.table((table) => table.increments())
      const within = (work) => transaction.run(t.db, work, { isolationLevel: 'serializable', readOnly: true })
      expect(await within(() => service.find())).toEqual([])
      const error = await within(() => service.create({})).catch((thrown) => thrown)
      expect(error[ERROR].message).toMatch(/read.only transaction/i)
      expect(await service.find()).toEqual([])
    })
  },
  { only: ['postgres', 'mysql'] }
)
