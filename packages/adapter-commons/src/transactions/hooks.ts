import { adapterError } from '../errors.js'
import { afterErrorHooks, wrappingRest } from '../feathers-internals.js'
import { ambientScope, within } from './ambient.js'
import { holdEvents } from './events.js'
import type { Levels } from './levels.js'
import type { Scope } from './scope.js'
import type { Context } from './types.js'

type Hook = (context: Context) => Promise<void>
type AroundHook = (context: Context, next: () => Promise<unknown>) => Promise<void>

/** A transaction that a hook started, and what `params.transaction` was before. */
interface Started {
  readonly scope: Scope
  readonly previous: object | null | undefined
}

function setTransaction(context: Context, transaction: object | null | undefined): void {
  context.params = { ...context.params, transaction }
}

/** The transaction hooks of one engine. */
export class Hooks<Db extends object, Handle, Config> {
  /**
   * The key under which a context lists what it started. It is not in the params, which calls share: a hook
   * ends only what its own call started.
   */
  private readonly started = Symbol('started')

  constructor(private readonly levels: Levels<Db, Handle, Config>) {}

  around(config?: Config): AroundHook {
    return async (context, next) => {
      const started = await this.openFor(context, config)
      if (!started) {
        throw adapterError(
          'internal',
          'transaction.around() finds no database on this service. Pass one as { Model }'
        )
      }
      try {
        await within(started.scope, true, next)
        await started.scope.commit()
      } catch (error) {
        await started.scope.rollback()
        throw error
      } finally {
        setTransaction(context, started.previous)
      }
    }
  }

  start(config?: Config): Hook {
    return (context) => {
      let started: Started | undefined
      const open = async (): Promise<void> => {
        started = await this.openFor(context, config)
        if (started) this.startedIn(context).push(started)
      }
      return wrappingRest(open(), async (rest) => {
        const scope = started?.scope
        if (!scope) return rest()
        try {
          // Inside `around` or `run`, calls that would join that transaction must join this level of it.
          const implicit = scope.parent !== undefined && ambientScope(scope.database)?.owner !== undefined
          return await (scope.parent ? within(scope, implicit, rest) : rest())
        } catch (error) {
          afterErrorHooks(context, () => void this.undoAll(context))
          throw error
        }
      })
    }
  }

  end(): Hook {
    return async (context) => {
      const started = this.startedIn(context).pop()
      if (!started) return
      setTransaction(context, started.previous)
      await started.scope.commit()
    }
  }

  rollback(): Hook {
    return (context) => this.undoLast(context)
  }

  private startedIn(context: Context): Started[] {
    return ((context as unknown as Record<symbol, Started[]>)[this.started] ??= [])
  }

  private async undoLast(context: Context): Promise<void> {
    const started = this.startedIn(context).pop()
    if (!started) return
    setTransaction(context, started.previous)
    // A later hook may still turn the error into a result, but nothing was written.
    context.event = null
    await started.scope.rollback()
  }

  private async undoAll(context: Context): Promise<void> {
    while (this.startedIn(context).length > 0) await this.undoLast(context)
  }

  private async openFor(context: Context, config: Config | undefined): Promise<Started | undefined> {
    const db = await this.levels.driver.databaseOf(context, config)
    if (!db) return undefined
    holdEvents(context.service, (_service, params) => this.levels.scopeFor(db, params))
    const previous = (context.params as { transaction?: object | null }).transaction
    const scope = await this.levels.open(db, context.params, config)
    setTransaction(context, scope.transaction)
    return { scope, previous }
  }
}
