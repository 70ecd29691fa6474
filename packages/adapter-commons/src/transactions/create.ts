import { adapterError } from '../errors.js'
import { onRegistered } from '../feathers-internals.js'
import { outside } from './ambient.js'
import { holdEvents } from './events.js'
import { Hooks } from './hooks.js'
import { Levels } from './levels.js'
import { linkTransactions } from './link.js'
import type { Context, TransactionDriver, Transactions } from './types.js'

/**
 * Makes an adapter's transactions from a driver that can begin one. The result has the hooks and `run` for apps,
 * finds the transaction of each call, and holds events back until the commit. It needs Node.
 *
 * @example
 * ```ts
 * declare const driver: TransactionDriver<{ name: string }, { id: number }>
 *
 * const transactions = createTransactions(driver)
 * export const transaction = transactions.api
 * ```
 */
export function createTransactions<Db extends object, Handle, Config = object, Target = Db>(
  driver: TransactionDriver<Db, Handle, Config, Target>
): Transactions<Db, Handle, Config, Target> {
  const levels = new Levels<Db, Handle, Config>(driver)
  const hooks = new Hooks(levels)
  return {
    api: {
      start: (config) => hooks.start(config),
      end: () => hooks.end(),
      rollback: () => hooks.rollback(),
      around: (config) => hooks.around(config),
      async run(on, work, config) {
        const db = await driver.databaseFor(on)
        if (db && typeof work === 'function') return levels.run(db, work, config)
        throw adapterError('internal', `transaction.run() takes ${driver.targetName}, and then a function`)
      },
      outside
    },
    join: (db, { params, writes }, work) => levels.join(db, params, writes, work),
    handleFor: (db, params) => levels.placeOf(db, params, true).handle,

    holdEventsOf({ prototype }, locate) {
      const placeOf = (service: object, params: object) => locate(service as typeof prototype, params)
      onRegistered(prototype, (registered) =>
        holdEvents(registered, (service, params) => {
          const place = placeOf(service, params)
          return place && levels.scopeFor(...place)
        })
      )
      linkTransactions(prototype, {
        afterCommit(service, params, callback) {
          const place = placeOf(service, params)
          const { scope, handle } = place ? levels.placeOf(...place, true) : {}
          if (scope) return scope.afterCommit(callback)
          // Of the app's own transaction, it may be unknown how it ended.
          const ended = handle && driver.whenEnded?.(handle)
          if (ended) void ended.then(callback, () => undefined)
          else callback()
        },
        async run(service, work) {
          const db = await driver.databaseOf({ service, params: {} } as Context, undefined)
          if (db) return levels.run(db, work)
          throw adapterError('internal', 'This service has no database on which to open a transaction')
        }
      })
    }
  }
}
