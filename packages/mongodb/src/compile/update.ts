import type { Field, Row, Schema } from '@rachis/adapter-commons'
import { invalid, isIndex, isRow, quoted, type FieldChange } from '@rachis/adapter-commons/kit'
import type { Change } from '../parsed.js'
import { pathOf } from '../schema.js'
import { dataToBson, toBson } from '../values.js'
import { typedOperand } from './operands.js'

/** Starts the text that a pipeline fails to convert when a change does not fit the document. */
export const CANNOT_CHANGE = 'rachis cannot change '

const OPERATORS = { set: '$set', unset: '$unset', inc: '$inc' } as const

export interface UpdateRules {
  readonly schema: Schema
  readonly idFields: readonly Field[]
  readonly disabledOperators: readonly string[]
}

/** The value after changes that all lie at or below it, as an expression. */
function rewritten(
  schema: Schema,
  current: unknown,
  depth: number,
  changes: readonly FieldChange[]
): unknown {
  const isEmpty = { $in: [{ $type: '$$it' }, ['missing', 'null']] }
  const fail = { $toInt: { $concat: [CANNOT_CHANGE, { $type: '$$it' }] } }
  const withCurrent = (expression: unknown): Row => ({ $let: { vars: { it: current }, in: expression } })
  const { op, field, value } = changes[0]!
  if (field.path.length === depth) {
    if (op !== 'inc') return op === 'unset' ? '$$REMOVE' : { $literal: dataToBson(schema, field, value) }
    const amount = toBson(field, value)
    const sum = { $add: ['$$it', amount] }
    // Past 64 bits a sum silently becomes a double.
    const overflows = { $and: [{ $eq: [{ $type: '$$it' }, 'long'] }, { $eq: [{ $type: sum }, 'double'] }] }
    const checked = field.type === 'integer' ? { $cond: [overflows, fail, sum] } : sum
    return withCurrent({ $cond: [isEmpty, amount, { $cond: [{ $isNumber: '$$it' }, checked, fail] }] })
  }

  const keys = [...new Set(changes.map((change) => change.field.path[depth]!))]
  const below = (key: string, member: unknown): unknown =>
    rewritten(
      schema,
      member,
      depth + 1,
      changes.filter((change) => change.field.path[depth] === key)
    )
  const object = keys.reduce<unknown>(
    (input, key) => {
      const name = { $literal: key }
      return {
        $setField: { field: name, input, value: below(key, { $getField: { field: name, input: '$$it' } }) }
      }
    },
    { $ifNull: ['$$it', {}] }
  )
  const branches: Row[] = [{ case: { $or: [isEmpty, { $eq: [{ $type: '$$it' }, 'object'] }] }, then: object }]
  if (keys.every(isIndex)) {
    const member = { $arrayElemAt: ['$$it', '$$this'] }
    const changed = keys.map((key) => ({ case: { $eq: ['$$this', Number(key)] }, then: below(key, member) }))
    branches.push({
      case: {
        $cond: [{ $isArray: '$$it' }, { $gt: [{ $size: '$$it' }, Math.max(...keys.map(Number))] }, false]
      },
      then: {
        $map: {
          input: { $range: [0, { $size: '$$it' }] },
          in: { $switch: { branches: changed, default: member } }
        }
      }
    })
  }
  return withCurrent({ $switch: { branches, default: fail } })
}

function nativeUpdate({ schema, idFields }: UpdateRules, name: string, operand: unknown): Row {
  if (!isRow(operand)) throw invalid(`${quoted(name)} takes an object of fields`)
  const isId = (path: unknown): boolean =>
    ['_id', ...idFields.map(({ key }) => key)].includes(String(path).split('.')[0]!)
  if (name === '$rename' && Object.entries(operand).flat().some(isId))
    throw invalid('$rename can not change the id')
  const entries = Object.entries(operand).filter(([path, value]) => value !== undefined && !isId(path))
  return Object.fromEntries(entries.map(([path, value]) => [path, typedOperand(schema, name, path, value)]))
}

/** The update for a patch, or `undefined` when it has nothing to write. */
export function compileUpdate(given: readonly Change[], rules: UpdateRules): Row | Row[] | undefined {
  const { schema } = rules
  for (const change of given) {
    const name = change.op === 'native' ? change.name : OPERATORS[change.op]
    if (name !== '$set' && rules.disabledOperators.includes(name)) {
      throw invalid(`The data operator ${quoted(name)} is in the service's 'disabledOperators' option`)
    }
  }
  const changes = given.filter((change) => change.op === 'native' || change.field.key !== '_id')

  // The plain operators fail on `null` where a number or an object is needed, and pad a short array. A
  // pipeline can do better, but it cannot hold MongoDB's other operators, or positional paths.
  const needsOperators = changes.some(
    (change) => change.op === 'native' || change.field.path.some((step) => step[0] === '$')
  )
  const simple = changes as FieldChange[]
  if (!needsOperators && simple.some(({ op, field }) => op === 'inc' || field.path.length > 0)) {
    const keys = new Set(simple.map(({ field }) => field.key))
    const valueOf = (key: string): unknown =>
      rewritten(
        schema,
        `$${key}`,
        0,
        simple.filter(({ field }) => field.key === key)
      )
    return [{ $set: Object.fromEntries([...keys].map((key) => [key, valueOf(key)])) }]
  }

  const update: Record<string, Row> = {}
  for (const change of changes) {
    if (change.op !== 'native') {
      const operator = (update[OPERATORS[change.op]] ??= {})
      operator[pathOf(change.field)] = dataToBson(schema, change.field, change.value)
      continue
    }
    const operand = nativeUpdate(rules, change.name, change.value)
    if (Object.keys(operand).length > 0) update[change.name] = operand
  }
  return Object.keys(update).length > 0 ? update : undefined
}
