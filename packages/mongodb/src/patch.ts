// A patch keeps the stored form of each value that it restates, and gives a changed one the type that it replaces.
import type { Row } from '@rachis/adapter-commons'
import { Deferred, fieldReader } from '@rachis/adapter-commons/kit'
import { allOf, compileFilter } from './compile/filter.js'
import { compileUpdate } from './compile/update.js'
import { decode, type Context } from './context.js'
import { assignmentsIn, doubtsOf, expectsOtherTypes, noteTypes } from './forms.js'
import type { Change, PatchCall } from './parsed.js'
import { isPositional } from './positional.js'
import { read } from './read.js'
import type { Update } from './statements.js'
import { readMatch, readStored, settle, settleInMembers } from './unchanged.js'
import { canGuard, write } from './write.js'

function updateOf(
  { schema, options }: Context,
  { query }: PatchCall,
  changes: readonly Change[]
): Update | undefined {
  const disabledOperators = options.disabledOperators ?? ['$rename']
  return compileUpdate(changes, { schema, idFields: query.idFields, disabledOperators })
}

const keysOf = (changes: readonly Change[]): string[] =>
  changes.flatMap((change) => (change.op === 'set' ? [change.field.key] : []))

/**
 * The changes for one document, as it is stored.
 *
 * @param models For each change, a document whose types count if this one has no value there.
 */
function settledFor(context: Context, call: PatchCall, stored: Row, models: readonly Row[] = []): Change[] {
  return call.changes.map((change, at) => {
    if (change.op !== 'set') return change
    const { field, value } = change
    const given = value instanceof Deferred ? value : new Deferred(value, value)
    if (isPositional(field)) return { ...change, value: settleInMembers(context, field, given, stored) }
    const held = fieldReader(field)(stored)
    const isBlank = held == null || (Array.isArray(held) && held.length === 0)
    return {
      ...change,
      value: settle(context, field, given, (isBlank && models[at]) || stored, call.isWhole ?? false)
    }
  })
}

/** It is `undefined` if the same update suits every match. */
async function modelsFor(context: Context, { changes, query }: PatchCall): Promise<Row[] | undefined> {
  const matchOf = (some: readonly Change[]): Promise<Row> | Row => {
    const $or = doubtsOf(some)
    return $or.length > 0 ? readMatch(context, allOf([compileFilter(query), { $or }]), keysOf(some)) : {}
  }
  // The filter of a call with a pipeline may name fields that no stored document has.
  if (context.pipeline) return doubtsOf(changes).length > 0 ? [] : undefined
  const first = await matchOf(changes)
  if (first._id === undefined) return undefined
  if (changes.length === 1) return [first]
  const models: Row[] = []
  for (const change of changes) models.push(await matchOf([change]))
  return models
}

async function send(
  context: Context,
  call: PatchCall,
  changes: readonly Change[],
  unless?: Row[]
): Promise<Row[]> {
  const { query } = call
  const update = updateOf(context, call, changes)
  // A change of `_id` beside a custom id is dropped, and so is an operator without fields.
  if (!update) return decode(context, call.bulk ? [] : await read(context, compileFilter(query), query))
  const models = call.multi ? await modelsFor(context, call) : undefined
  const each = models && {
    keys: keysOf(changes),
    updateFor: (stored: Row) => updateOf(context, call, settledFor(context, call, stored, models))!
  }
  const mayFail = changes.flatMap((change) =>
    change.op === 'inc' || (change.op !== 'native' && change.field.path.length > 0) ? [change.field.name] : []
  )
  return write(context, call, { update, unless, each }, mayFail)
}

export async function patch(context: Context, call: PatchCall): Promise<Row[]> {
  const { changes } = call
  if (call.multi) return send(context, call, changes)
  const isDeferred = changes.some(({ value }) => value instanceof Deferred)
  const doubts = isDeferred ? [] : doubtsOf(changes)
  if (!isDeferred && doubts.length === 0) return send(context, call, changes)

  // A further condition on an array could change which member a positional path means.
  const hasPositions = assignmentsIn(changes).some(({ field }) => isPositional(field))
  const tries =
    !isDeferred && !hasPositions && canGuard(context, call) && !expectsOtherTypes(context, changes)
  const tried = tries ? await send(context, call, changes, doubts) : []
  if (tried.length > 0) return tried
  const stored = await readStored(context, call, keysOf(changes))
  if (tries && stored._id === undefined) return []
  if (tries) noteTypes(context, changes, stored)
  return send(context, call, settledFor(context, call, stored))
}
