import type { Kind } from '@rachis/adapter-commons'
import { invalid, quoted, unsupported, type Join } from '@rachis/adapter-commons/kit'
import type { Subject } from '../dialects/dialect.js'
import { nullTest } from '../dialects/standard.js'
import type { Condition } from '../table/parsed.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { toJsonText } from '../table/values.js'
import { Verbatim } from '../table/verbatim.js'
import { compareColumn, lookalikesOf } from './columns.js'
import { hasRelated, readyJoins, type Joined } from './joins.js'
import { JsonValue } from './json.js'
import { comparesExactly, someMember } from './members.js'
import { bind, combine, sql, SYMBOLS, withArgs, type Args, type Getter, type Sql } from './sql.js'

export interface ConditionContext {
  readonly table: Table
  /** The call's values, for a statement that depends on them. */
  readonly args: Args
  /** The statement reads only rows that store this column in this form. */
  readonly part?: { readonly ref: string; readonly form: string | undefined }
}

type Comparison = Extract<Condition, { kind?: Kind }>

function checkComparable({ op, kind }: Comparison, field: SqlField): void {
  if (field.walk || (kind !== 'object' && kind !== 'array')) return
  if (!field.json && !field.list)
    throw invalid(`Invalid value for ${quoted(field.name)}: expected a single value`, field.name)
  if (op === 'in' && !field.json) throw unsupported('whole arrays in $in. Use $or', field.name)
}

function comparison(context: ConditionContext, condition: Comparison): Sql {
  const { table, args, part } = context
  const { dialect, settings } = table
  const { op, slot, kind, field } = condition
  const operand: Getter = ({ values }) => values[slot]
  if (op === 'regex' || op === 'size') throw unsupported(`the operator '$${op}'`, field.name)
  const isWhole = kind === 'object' || kind === 'array'
  const isVerbatim = [operand(args)].flat().some((value) => value instanceof Verbatim)
  if (field.column?.list && !field.walk && (condition.ofKeys || kind !== 'array')) {
    const isEquality = op === 'eq' || op === 'in'
    if (!condition.ofKeys && !(isEquality && comparesExactly(field)))
      return someMember(field, (member) => comparison(context, { ...condition, field: member }))
    return sql`${field.ref} && ${bind((call) => field.encode([operand(call)].flat()), field.name)}`
  }
  const hasKeys = condition.ofKeys && field.json
  if (!hasKeys && (field.list || !isVerbatim)) checkComparable(condition, field)

  const test = (subject: Subject): Sql => {
    if (op === 'in') return dialect.oneOf(subject, operand as Getter<unknown[]>, args)
    if (op !== 'like' && op !== 'ilike') return dialect.compare(subject, op, operand)
    const keyword = settings.native && !condition.isAffix && (op === 'like' ? op : dialect.nativeIlike)
    if (keyword) return sql`${subject.sql} ${keyword} ${bind(operand)}`
    return dialect.like(subject, operand as Getter<string>, op === 'ilike')
  }
  if (!field.json) {
    const form = part?.ref === field.ref ? part.form : undefined
    const subject = { sql: field.ref, field, type: field.type, encode: field.encode, form }
    return op === 'like' || op === 'ilike' ? test(subject) : compareColumn(table, subject, op, operand, args)
  }
  if (hasKeys) return new JsonValue(dialect, field).itselfOrMember((value) => test(value.as(kind)))
  const sortedPart = field.walk && kind === 'string' && dialect.json!.sortedPart
  if (sortedPart && op in SYMBOLS) {
    const text = new JsonValue(dialect, field).as(kind).sql
    return sql`${sortedPart(text)} ${SYMBOLS[op as 'eq']} ${sortedPart(bind(operand))}`
  }
  // SQLite lets a JSON column hold bytes.
  if (kind === 'binary' && dialect.looselyTyped && field.path.length === 0 && (op === 'eq' || op === 'in'))
    return dialect.oneOf(
      { sql: field.ref, field, type: kind, encode: (bytes) => Buffer.from(bytes as Uint8Array) },
      (call) => [operand(call)].flat(),
      args
    )
  if (!isWhole) {
    const value = new JsonValue(dialect, field)
    const holds = (one: JsonValue): Sql => test(one.as(kind))
    return field.path.length === 0 && !field.walk ? value.itselfOrMember(holds) : value.orMember(holds)
  }
  const operands = op === 'eq' ? [operand(args)] : (operand(args) as unknown[])
  return new JsonValue(dialect, field, undefined, operands).orMember((value) => value.shows(operands))
}

/** An operator from `extendedOperators`, or one on array columns. */
function native({ table }: ConditionContext, name: string, field: SqlField, operand: Getter): Sql {
  const { dialect, settings } = table
  const operator = dialect.escapeMarks(settings.extendedOperators?.[name] ?? dialect.listOperators![name]!)
  const subject = field.path.length > 0 ? new JsonValue(dialect, field).sql : field.ref
  // The operator decides what its operand is, so only what a driver cannot bind safely is converted.
  const encode = (value: unknown): unknown => {
    if (typeof value === 'string' || value === null) return value
    const asksForKeys = operator.includes('?')
    if (Array.isArray(value) && dialect.listOperators && (!field.json || asksForKeys)) {
      return field.list ? field.encode(value) : value
    }
    return field.json && typeof value === 'object' ? toJsonText(value) : field.encode(value)
  }
  if (!/between$/i.test(operator))
    return sql`${subject} ${operator} ${bind((args) => encode(operand(args)), field.name)}`
  const end = (index: number): Sql =>
    bind((args) => {
      const ends = operand(args)
      if (Array.isArray(ends) && ends.length === 2) return encode(ends[index])
      throw invalid(`${name} on ${quoted(field.name)} takes a list of two values`, field.name)
    })
  return sql`${subject} ${operator} ${end(0)} and ${end(1)}`
}

/** A condition for stored values that records show as `null`. A walk goes by what is stored. */
function shownAsNull({ table, args }: ConditionContext, field: SqlField): string | undefined {
  if (field.walk || !field.decode || args.usual?.includes(field.ref)) return undefined
  return table.dialect.showsNoValue?.(field)
}

/** The field of an equality that is unknown only where the column is NULL. */
function plainlyCompared({ dialect }: Table, condition: Condition): SqlField | undefined {
  if ((condition.op !== 'eq' && condition.op !== 'in') || dialect.looselyTyped) return undefined
  const { type, column, list, walk } = condition.field
  const isPlain =
    type === 'integer' ||
    type === 'boolean' ||
    (type === 'string' && !/^(inet|time)/.test(column?.sqlType ?? ''))
  return isPlain && type === column?.type && !list && !walk ? condition.field : undefined
}

/** The SQL of a condition that stands for a relation. Any other gives `undefined`. */
function related({ args }: ConditionContext, condition: Condition, isNegated: boolean): Sql | undefined {
  if (condition.op !== 'native' || condition.name !== '$related') return undefined
  const joinedIn = ({ values }: Args): Joined | undefined => readyJoins.get(values[condition.slot] as Join)
  const joined = joinedIn(args)
  if (!joined) throw unsupported("a relation in a query that 'createQuery' has copied", condition.field!.name)
  const conditions = compileCondition({ table: joined.table, args: joined.query }, joined.query.where)
  return hasRelated(
    condition.field!,
    joined,
    withArgs(conditions, (outer) => joinedIn(outer)!.query),
    isNegated
  )
}

/**
 * Compiles conditions. SQL's third value does no harm under AND and OR, where unknown acts as false, so
 * only a negation has to deal with it.
 */
export function compileCondition(context: ConditionContext, condition: Condition): Sql {
  const { dialect, settings } = context.table
  switch (condition.op) {
    case 'and':
    case 'or':
      if (condition.conditions.length === 0) return condition.op === 'and' ? sql`1 = 1` : sql`1 = 0`
      return combine(
        condition.conditions.map((member) => compileCondition(context, member)),
        condition.op
      )
    case 'not': {
      const inner = condition.condition
      const unrelated = related(context, inner, true)
      if (unrelated) return unrelated
      const field = inner.op === 'null' ? inner.field : undefined
      if (field && !field.json) {
        const hidden = shownAsNull(context, field)
        return sql`${hidden ? `not (${hidden})` : nullTest(field, false)}`
      }
      const positive = compileCondition(context, inner)
      if (settings.native) return sql`not (${positive})`
      // An index can serve this form, which matters where few rows differ from a common value.
      const plain = plainlyCompared(context.table, inner)
      return plain ? sql`(not (${positive}) or ${plain.ref} is null)` : dialect.negate(positive)
    }
    case 'null': {
      const field = condition.field
      if (field.json) return new JsonValue(dialect, field).orMember((value) => value.isNull())
      const hidden = shownAsNull(context, field)
      return hidden ? sql`(${field.ref} is null or ${hidden})` : sql`${nullTest(field, true)}`
    }
    case 'kind':
      return new JsonValue(dialect, condition.field).is(condition.kinds)
    case 'elemMatch':
      throw unsupported("the operator '$elemMatch'", condition.field.name)
    case 'native':
      return (
        related(context, condition, false) ??
        sql`(${native(context, condition.name, condition.field!, ({ values }) => values[condition.slot])})`
      )
    default:
      return comparison(context, condition)
  }
}

/** True when the statement for these conditions depends on their values, so that it cannot be reused. */
export function dependsOnValues(condition: Condition, values: readonly unknown[]): boolean {
  if ('conditions' in condition) return condition.conditions.some((member) => dependsOnValues(member, values))
  if (condition.op === 'not') return dependsOnValues(condition.condition, values)
  if (condition.op !== 'eq' && condition.op !== 'in') return false
  if (condition.kind === 'object' || condition.kind === 'array') return true
  const [field, operand] = [condition.field, values[condition.slot]]
  if (!field.lookalikes) return false
  const hasLookalikes = (value: unknown): boolean => lookalikesOf(field, value) !== undefined
  return condition.op === 'in' ? (operand as unknown[]).some(hasLookalikes) : hasLookalikes(operand)
}
