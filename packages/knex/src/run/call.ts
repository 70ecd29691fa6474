import { ERROR, type AdapterError } from '@rachis/adapter-commons'
import { reasonOf } from '@rachis/adapter-commons/kit'
import { describeTables } from '../builder/create-query.js'
import { BuilderReader } from '../builder/reader.js'
import { BuilderSchema, underAlias } from '../builder/schema.js'
import { errorHandler } from '../errors.js'
import {
  confirmTypes,
  declareTypes,
  describe,
  forget,
  isCurrent,
  knownTable,
  locate
} from '../table/catalog.js'
import { transactions } from '../transaction.js'
import { admitRefused } from './admit.js'
import { warnOfOverrides } from './app-settings.js'
import { Context } from './context.js'
import { describeJoined } from './joins.js'
import { plan, withScoping, type CallKind, type Host, type Params, type Plan } from './plan.js'
import type { Reader } from './reader.js'
import { Restart, Session } from './session.js'
import { TableReader } from './table-reader.js'
import { settingsOf, type Options } from './target.js'

/** Each value that a type refuses but its column holds costs a call one more try. */
const MAX_ADMITTED = 100

/** A call's work. It may run twice, so it must parse its arguments itself, from the params that it is given. */
export type Work<T> = (context: Context, reader: Reader, params: Params) => Promise<T>

/** True for a failure that an outdated description of the table could explain. Nothing was written. */
function mayBeOutdated(error: unknown, context: Context): boolean {
  // An id that its column could not hold is NotFound before any statement has run.
  if ((error as Error | undefined)?.name === 'NotFound') return !context.hasRun
  const reason = reasonOf(error)
  if (reason === 'invalid' || reason === 'unsupported')
    return (error as AdapterError).data.fields !== undefined || ERROR in (error as object)
  return reason === 'internal' || reason === 'forbidden'
}

async function attempt<T>(
  session: Session,
  options: Options,
  { name, params, custom, scoping }: Plan,
  { confirmsTypes, writes, isQuiet, joins }: CallKind,
  work: Work<T>
): Promise<T> {
  const { client } = session
  const locating = locate(session, name, writes)
  if (locating) await locating
  if (options.fields) declareTypes(session, name, options.fields)
  if (!isCurrent(session, name)) await describe(session, name, false)
  else if (confirmsTypes) await confirmTypes(session, name)
  if (custom) await describeTables(session, custom.builder, false)
  if (joins) await describeJoined(session, joins, false)

  for (let tries = 1, admitted = 0; ; tries++) {
    const table = knownTable(session, name, settingsOf(options, client))!
    if (!isQuiet) warnOfOverrides(table)
    const context = new Context(session, table)
    const schema =
      custom && new BuilderSchema(underAlias(table, custom.alias), table, custom.builder, session)
    const reader = schema
      ? new BuilderReader(context, schema, custom.builder, custom.sortsItself)
      : new TableReader(context)
    try {
      return await work(context, reader, schema && scoping ? withScoping(params, scoping, schema) : params)
    } catch (error) {
      if (admitted < MAX_ADMITTED && (await admitRefused(context, error).catch(() => false))) {
        admitted++
        continue
      }
      if (tries - admitted === 3) throw error
      if (error instanceof Restart) continue
      if (!mayBeOutdated(error, context)) throw error
      // Asking fails too once PostgreSQL has aborted the caller's transaction. The next call will ask.
      forget(session, name)
      const joinedChanged = custom && (await describeTables(session, custom.builder, true))
      const relatedChanged = joins && (await describeJoined(session, joins, true).catch(() => false))
      if ((await context.lookAgain().catch(() => table)) === table && !joinedChanged && !relatedChanged)
        throw error
    }
  }
}

/** Runs a call on one connection, in the transaction that it belongs to, and on the table as it is now. */
export async function runCall<T>(host: Host, params: Params, kind: CallKind, work: Work<T>): Promise<T> {
  const options = host.getOptions(params)
  const root = host.getModel(params)
  return transactions.join(root, { params, writes: kind.writes }, (trx) => {
    const knex = trx ?? root
    // What an app's own `createQuery` throws is the app's to word, so it is not translated.
    const planned = plan(host, options, knex, params, kind)
    const origin = { knex, root, builder: planned.settings }
    return Session.use(
      planned.client,
      (session) => attempt(session, options, planned, kind, work),
      origin
    ).catch(errorHandler)
  })
}
