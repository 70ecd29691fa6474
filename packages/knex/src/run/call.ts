import { ERROR, type AdapterError } from '@rachis/adapter-commons'
import { optionsFor, reasonOf } from '@rachis/adapter-commons/kit'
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
import { warnOfUnsampled } from '../table/hidden-rows.js'
import { transactions } from '../transaction.js'
import { admitRefused } from './admit.js'
import { warnOfDriver } from './app-settings.js'
import { Context } from './context.js'
import { orElse, type Eventually } from './eventually.js'
import { areJoinedCurrent, describeJoined } from './joins.js'
import { plan, withScoping, type CallKind, type Host, type Params, type Plan } from './plan.js'
import type { Reader } from './reader.js'
import { Restart, Session } from './session.js'
import { TableReader } from './table-reader.js'
import { settingsOf, type Options } from './target.js'

/** Each value that a type refuses but its column holds costs a call one more try. */
const MAX_ADMITTED = 100

/** A call's work. It may run twice, so it must parse its arguments itself, from the params that it is given. */
export type Work<T> = (context: Context, reader: Reader, params: Params, options: Options) => Eventually<T>

/** True for a failure that an outdated description of the table could explain. Nothing was written. */
function mayBeOutdated(error: unknown, context: Context): boolean {
  // An id that its column could not hold is NotFound before any statement has run.
  if ((error as Error | undefined)?.name === 'NotFound') return !context.hasRun
  const reason = reasonOf(error)
  if (reason === 'invalid' || reason === 'unsupported')
    return (error as AdapterError).data.fields !== undefined || ERROR in (error as object)
  return reason === 'internal' || reason === 'forbidden'
}

/** One call, on its connection. */
interface Job<T> {
  readonly session: Session
  readonly options: Options
  readonly planned: Plan
  readonly kind: CallKind
  readonly work: Work<T>
}

/** Makes sure that the call's tables are described as they are now. It gives a promise only if it has to ask. */
function getReady({
  session,
  options,
  planned: { name, custom, queryContext },
  kind: { confirmsTypes, joins }
}: Job<unknown>): Promise<void> | undefined {
  if (options.fields) declareTypes(session, name, options.fields, queryContext)
  const isKnown = isCurrent(session, name)
  if (isKnown && !confirmsTypes && !custom && (!joins || areJoinedCurrent(session, joins))) return undefined
  return (async () => {
    if (!isKnown) await describe(session, name, Boolean(confirmsTypes && session.dialect.wireTypes))
    else if (confirmsTypes) await confirmTypes(session, name)
    if (custom) await describeTables(session, custom.builder, false)
    if (joins) await describeJoined(session, joins, false)
  })()
}

/** Describes the call's tables again after a failure, and says whether any has changed. */
async function hasMigrated(
  { session, planned: { name, custom }, kind: { joins } }: Job<unknown>,
  context: Context
): Promise<boolean> {
  const { table } = context
  // Asking fails too once PostgreSQL has aborted the caller's transaction. The next call will ask.
  forget(session, name)
  const joinedChanged = custom && (await describeTables(session, custom.builder, true))
  const relatedChanged = joins && (await describeJoined(session, joins, true).catch(() => false))
  return (await context.lookAgain().catch(() => table)) !== table || Boolean(joinedChanged || relatedChanged)
}

function attempt<T>(job: Job<T>, tries = 1, admitted = 0): Eventually<T> {
  const {
    session,
    options,
    planned: { name, params, custom, scoping, queryContext, fallback }
  } = job
  const table = knownTable(session, name, settingsOf(options, session.client, queryContext))!
  if (job.kind.writes && table.description.isReadOnly && fallback)
    return runJob({ ...job, planned: { ...job.planned, name: fallback, fallback: undefined } })
  if (!job.kind.isQuiet) warnOfDriver(table)
  if (job.kind.writes) warnOfUnsampled(table)
  const context = new Context(session, table)
  const schema = custom && new BuilderSchema(underAlias(table, custom.alias), table, custom.builder, session)
  const reader = schema
    ? new BuilderReader(context, schema, custom.builder, custom.sortsItself)
    : new TableReader(context)
  return orElse(
    () =>
      job.work(context, reader, schema && scoping ? withScoping(params, scoping, schema) : params, options),
    async (error) => {
      if (admitted < MAX_ADMITTED && (await admitRefused(context, error).catch(() => false)))
        return attempt(job, tries, admitted + 1)
      if (tries === 3) throw error
      if (error instanceof Restart || (mayBeOutdated(error, context) && (await hasMigrated(job, context))))
        return attempt(job, tries + 1, admitted)
      throw error
    }
  )
}

function runJob<T>(job: Job<T>): Eventually<T> {
  const locating = locate(job.session, job.planned.name, job.kind.writes)
  const waiting = locating ? locating.then(() => getReady(job)) : getReady(job)
  return waiting ? waiting.then(() => attempt(job)) : attempt(job)
}

/** Runs a call on one connection, in the transaction that it belongs to, and on the table as it is now. */
export function runCall<T>(host: Host, params: Params, kind: CallKind, work: Work<T>): Promise<T> {
  try {
    const options = optionsFor(host, params)
    const root = host.getModel(params)
    return transactions.join(root, { params, writes: kind.writes }, (trx) => {
      const knex = trx ?? root
      // What an app's own `createQuery` throws is the app's to word, so it is not translated.
      const planned = plan(host, options, { knex, root }, params, kind)
      const origin = { knex, root, builder: planned.settings }
      const run = (): Eventually<T> =>
        Session.use(planned.client, (session) => runJob({ session, options, planned, kind, work }), origin)
      return Promise.resolve(orElse(run, errorHandler))
    })
  } catch (error) {
    return Promise.reject(error)
  }
}
