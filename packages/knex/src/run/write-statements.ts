// The single statements from which an update or a delete is made.
import { ERROR, type Row } from '@rachis/adapter-commons'
import { and, cannotChange, conjuncts, reasonOf } from '@rachis/adapter-commons/kit'
import { compileSelect } from '../compile/select.js'
import { changesShape, compileWrite, isPaged, type FieldChange } from '../compile/write.js'
import type { Result } from '../drivers/driver.js'
import type { ParsedQuery } from '../table/parsed.js'
import type { Statement } from '../table/table.js'
import type { Context } from './context.js'
import { andThen, orElse, type Eventually } from './eventually.js'
import { keyFieldsOf } from './reader.js'
import { Restart } from './session.js'
import { statementFor } from './statements.js'

export interface Write {
  /** Absent for a delete. */
  readonly changes: readonly FieldChange[] | undefined
  /** The write sets every column, so it must know of each. */
  readonly replaces?: boolean
  /** The data is a whole record. */
  readonly isWhole?: boolean | undefined
  /** A column that shows its value already is left out, instead of being set to itself. */
  readonly omitsUnchanged?: boolean
  /** Conditions under which the statement must leave a row alone. */
  readonly doubts?: readonly string[]
}

function run(
  context: Context,
  statement: Statement,
  { values, limit, skip }: ParsedQuery,
  changes: Write['changes']
): Eventually<Result> {
  const args = { values, limit, skip, data: changes?.map(({ value }) => value) }
  if (!changes?.some(({ field }) => field.json)) return context.run(statement, args)
  return orElse(
    () => context.run(statement, args),
    (error) => {
      const cause = (error as { [ERROR]?: Error })[ERROR]
      if (!cause || !context.table.dialect.json!.failure.test(cause.message)) throw error
      throw cannotChange(changes.filter(({ field }) => field.json).map(({ field }) => field.name))
    }
  )
}

/** Patches one row and reads it in a single round trip. It gives `undefined` when that cannot be done, or is to be tried again. */
export async function patchAndRead(
  context: Context,
  query: ParsedQuery,
  { changes, doubts }: Write
): Promise<Row[] | undefined> {
  const { session, table } = context
  const { updateAndRead } = table.dialect
  const isAlone = session.isDirect && !session.isAtomic && !session.client.transacting
  if (
    !updateAndRead ||
    !table.settings.returning ||
    !isAlone ||
    !session.driver.runsCompounds?.(session.connection!)
  )
    return undefined
  const action = changesShape(table, changes!)
  const statement = statementFor(table, action && `${action} ${doubts} and read`, query, 'update', () => {
    // The id's conditions come first.
    const byId = { ...query, where: and(conjuncts(query.where).slice(0, query.idFields.length)) }
    const update = compileWrite(table, query, changes, { returning: false, doubts, keyFields: [] })
    return updateAndRead(update, compileSelect(table, byId, 'lock'))
  })
  try {
    return (await run(context, statement, query, changes)).rows.slice(0, 1)
  } catch (error) {
    if (reasonOf(error) === 'retry') return undefined
    throw error
  }
}

export function execute(
  context: Context,
  query: ParsedQuery,
  { changes, replaces, doubts }: Write,
  returning: boolean
): Eventually<Result> {
  const { table } = context
  const guarded = replaces && returning && table.dialect.sameColumns !== undefined
  const action = table.dialect.needsBuilders ? undefined : changes ? changesShape(table, changes) : 'delete'
  const keyFields = isPaged(query) ? keyFieldsOf(table, query) : []
  const prefix =
    action && `${action} ${returning} ${guarded} ${doubts} ${keyFields.map(({ ref }) => ref).join()}`
  const statement = statementFor(table, prefix, query, changes ? 'update' : 'del', () =>
    compileWrite(table, query, changes, { returning, guarded, doubts, keyFields })
  )
  const sent = run(context, statement, query, changes)
  if (!guarded) return sent
  return andThen(sent, async (result) => {
    if (result.rows.length === 0 && (await context.lookAgain()) !== table) throw new Restart()
    return result
  })
}
