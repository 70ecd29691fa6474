import { adapterError, type Kind } from '@rachis/adapter-commons'
import { isIndex, quoted, unsupported } from '@rachis/adapter-commons/kit'
import type { Dialect, JsonDialect, JsonKind, Subject } from '../dialects/dialect.js'
import type { Change } from '../table/parsed.js'
import type { SqlField } from '../table/types.js'
import { storedJson, toJsonText } from '../table/values.js'
import { Verbatim } from '../table/verbatim.js'
import { around, showsJson } from './json-equality.js'
import { bind, combine, constant, join, sql, type Getter, type Part, type Sql } from './sql.js'

// A step of digits may be an index or a key, so each one multiplies the expression.
const MAX_INDEX_STEPS = 4

function checkPath({ name, path }: SqlField): void {
  if (path.length <= 32 && path.filter(isIndex).length <= MAX_INDEX_STEPS) return
  const message = `The path ${quoted(name)} is past the limit of 32 steps, ${MAX_INDEX_STEPS} of them indexes`
  throw adapterError('limit', message, { fields: [name] })
}

function step(json: JsonDialect, value: Part, key: string): Sql {
  return isIndex(key) ? json.memberAt(value, key) : json.member(value, key)
}

function keysIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return []
  if (Array.isArray(value)) return value.flatMap(keysIn)
  return Object.entries(value).flatMap(([key, member]) => [key, ...keysIn(member)])
}

/** Stands for an expression that has bindings, in SQL that is made from plain text. */
const HOLE = '\0'

/** The JSON value that a field names. */
export class JsonValue {
  readonly sql: Part
  private readonly json: JsonDialect

  /**
   * @param member Stands for one member of the array at the field.
   * @param operands The objects and arrays with which it will be compared.
   */
  constructor(
    private readonly dialect: Dialect,
    private readonly field: SqlField,
    member?: Part,
    operands: readonly unknown[] = []
  ) {
    checkPath(field)
    const json = (this.json = dialect.json!)
    const keys = json.comparesAsShown ? [] : keysIn(operands)
    const root = json.of(
      json.readable?.(field) ?? field.ref,
      [field.path, ...keys.map((key) => [key])],
      field.ref
    )
    this.sql = member ?? field.path.reduce<Part>((value, key) => step(json, value, key), root)
  }

  /** Holds when the field itself, and not just a member of it, shows as this value. */
  static showing(dialect: Dialect, field: SqlField, value: unknown): Sql {
    return new JsonValue(dialect, field, undefined, [value]).once((stored) => stored.shows([value]))
  }

  /** Tests the value, and where a path may end at an array, its members too. */
  orMember(test: (value: JsonValue) => Sql): Sql {
    const { field } = this
    const isSingle = field.walk || field.path.length === 0 || (field.type !== 'json' && !field.list)
    return isSingle ? this.once(test) : this.itselfOrMember(test)
  }

  itselfOrMember(test: (value: JsonValue) => Sql): Sql {
    const { dialect, field } = this
    return this.once((value) => {
      const some = this.json.some(value.sql, (member) => test(new JsonValue(dialect, field, member)))
      return sql`(${test(value)} or case when ${value.is(['array'])} then ${some} else 1 = 0 end)`
    })
  }

  private once(test: (value: JsonValue) => Sql): Sql {
    const { dialect, field, json } = this
    return json.once?.(this.sql, (value) => test(new JsonValue(dialect, field, value)), field) ?? test(this)
  }

  is(kinds: readonly (Kind | 'null')[]): Sql {
    const { types } = this.json
    const names = kinds.flatMap((kind) => (kind in types ? [types[kind as JsonKind]] : []))
    return names.length > 0 ? sql`${this.json.typeOf(this.sql)} in (${names.join(', ')})` : sql`1 = 0`
  }

  isNull(): Sql {
    return sql`coalesce(${this.json.typeOf(this.sql)}, ${this.json.types.null}) = ${this.json.types.null}`
  }

  /** The value when it is of the operand's kind, else NULL. JSON holds a Date as its text. */
  as(kind: Kind | undefined): Subject {
    const { field } = this
    const isNumber = kind === 'number' || ['number', 'integer', 'decimal'].includes(field.type!)
    const only = isNumber ? 'number' : kind === 'boolean' || field.type === 'boolean' ? 'boolean' : 'string'
    const encode = only === 'string' ? (value: unknown) => JSON.parse(toJsonText(value)) as unknown : Number
    const mayBeText = field.type === 'decimal' || field.type === 'integer'
    return {
      sql: mayBeText ? this.numberOrNumeral() : this.when(only),
      field,
      type: only === 'string' ? only : 'number',
      encode
    }
  }

  /** A decimal, or an integer beyond 2^53, is written into JSON as the text that a record has. */
  private numberOrNumeral(): Sql {
    const { json, dialect } = this
    const { numberIn, exactNumberIn } = dialect.spelling!
    // SQLite rounds a long integer rightly only after it has read all its digits.
    const number = dialect.looselyTyped ? `${exactNumberIn(HOLE)} + 0.0` : numberIn(HOLE)
    const text = (json.characters ?? json.text)(this.sql)
    const numeral = join(
      number.split(HOLE).flatMap((part, at) => (at > 0 ? [text, part] : part)),
      ''
    )
    return sql`coalesce(${this.when('number')}, case when ${this.is(['string'])} then ${numeral} end)`
  }

  equals(operand: Getter): Sql {
    if (!this.json.equals) throw unsupported('comparing whole objects and arrays', this.field.name)
    const { storable = (text) => text } = this.json
    const textOf = (value: unknown): string =>
      value instanceof Verbatim ? storable(value.stored as string) : toJsonText(value)
    return this.json.equals(
      this.sql,
      bind((args) => textOf(operand(args)))
    )
  }

  /** Holds when the value is one of these objects or arrays, with its numbers compared as the doubles that a record shows. */
  shows(operands: readonly unknown[]): Sql {
    const { json, field } = this
    const exactly = operands.map((operand) => this.equals(() => operand))
    const plain = operands.filter((operand) => !(operand instanceof Verbatim))
    const asShown = showsJson(json, this.sql, plain)
    if (!asShown) return combine(exactly, 'or')
    const test = combine([...exactly, asShown], 'or')
    if (field.path.length > 0 || field.column?.sqlType !== 'jsonb' || !field.column.indexed) return test
    if (plain.length < operands.length) return test
    const ranges = operands.map((operand) => around(json, this.sql, operand))
    return sql`(${combine(ranges, 'or')} and ${test})`
  }

  /** The place of the value's kind in a sort, from 1 for a number to 5 for `false` and 6 for `true`. */
  rank(nullsHighest: boolean): Sql {
    const kinds = ['number', 'string', 'object', 'array'] as const
    const ranks = kinds.map((kind, at) => sql`when ${this.is([kind])} then ${String(at + 1)}`)
    const flag = sql`when ${this.is(['boolean'])} then 5 + ${this.json.boolean(this.sql)}`
    return sql`case ${join([...ranks, flag], ' ')} else ${nullsHighest ? '9' : '0'} end`
  }

  /** Sorts by kind, then within it. None of the terms is NULL in only some of the rows that it decides on. */
  orderTerms(nullsHighest: boolean): Sql[] {
    const text = this.once((value) => value.when('string'))
    return [
      this.once((value) => value.rank(nullsHighest)),
      this.once((value) => value.when('number')),
      this.json.sortedPart?.(text) ?? text
    ]
  }

  /** The value when it is of this kind, else NULL. */
  when(kind: 'number' | 'string' | 'boolean'): Sql {
    const { json } = this
    const read = { string: json.text, number: json.boundedNumber ?? json.number, boolean: json.boolean }[
      kind
    ](this.sql)
    // A record shows a number as a double, whereas SQLite would compare all digits of an integer.
    const shown = kind === 'number' && this.dialect.looselyTyped ? sql`${read} + 0.0` : read
    return sql`case when ${this.is([kind])} then ${shown} end`
  }
}

export interface PathChange {
  readonly op: Exclude<Change['op'], 'native'>
  readonly field: SqlField
  readonly value: Getter
  /** The object or array to set, if a stored one that shows as it is to stay. */
  readonly equal?: unknown
}

/**
 * The new value of a JSON column. It is computed in the statement, so it is atomic, and the parts that it
 * leaves alone keep digits that JavaScript would round. What does not fit makes the statement fail.
 */
export function changedJson(dialect: Dialect, changes: readonly PathChange[]): Sql {
  const json = dialect.json!
  const { types } = json
  const isOf = (value: Part, kind: JsonKind): Sql =>
    sql`coalesce(${json.typeOf(value)}, ${types.null}) in (${types[kind]})`

  const leaf = (current: Part, { op, field, value, equal }: PathChange): Sql => {
    const given = json.parse(bind((args) => storedJson(value(args))))
    if (op === 'unset') return given
    if (equal !== undefined)
      return sql`case when ${JsonValue.showing(dialect, field, equal)} then ${current} else ${given} end`
    if (op === 'set') {
      // A number that shows as the given one may have more digits.
      const number = bind((args) => (typeof value(args) === 'number' ? value(args) : null))
      const shown = sql`case when ${isOf(current, 'number')} then ${(json.boundedNumber ?? json.number)(current)} + 0.0 end`
      return sql`case when ${shown} = ${number} then ${current} else ${given} end`
    }
    const amount = bind((args) => Number(value(args)))
    const whole = bind((args) => (/^-?\d{1,18}$/.test(String(value(args))) ? String(value(args)) : null))
    const sum = json.fromNumber(sql`(${json.number(current)} + ${amount})`)
    return sql`case when ${isOf(current, 'null')} then ${json.parse(bind((args) => String(value(args))))}
      when ${isOf(current, 'number')} then coalesce(${json.largeSum(current, whole)}, ${sum})
      else ${json.fail(current)} end`
  }

  const rewrite = (current: Part, depth: number, below: readonly PathChange[]): Sql => {
    if (below[0]!.field.path.length === depth) return leaf(current, below[0]!)
    const keys = [...new Set(below.map(({ field }) => field.path[depth]!))]
    const applyAll = (container: Part, inArray: boolean): Part =>
      keys.reduce((result, key) => {
        const group = below.filter(({ field }) => field.path[depth] === key)
        const removes = !inArray && group[0]!.op === 'unset' && group[0]!.field.path.length === depth + 1
        if (removes) return json.remove(result, key)
        return json.set(result, key, inArray, rewrite(step(json, current, key), depth + 1, group))
      }, container)

    const object = sql`case when ${isOf(current, 'null')} then ${json.parse(constant('{}'))}
      when ${isOf(current, 'object')} then ${current} else ${json.fail(current)} end`
    if (!keys.every(isIndex)) return sql`${applyAll(object, false)}`
    const array = sql`case when ${json.length(current)} > ${String(Math.max(...keys.map(Number)))}
      then ${current} else ${json.fail(current)} end`
    return sql`case when ${isOf(current, 'array')} then ${applyAll(array, true)} else ${applyAll(object, false)} end`
  }

  for (const { field } of changes) checkPath(field)
  const { field } = changes[0]!
  const paths = changes.map((change) => change.field.path)
  const root = json.of(field.ref, paths, field.ref)
  const changed = json.once?.(root, (value) => rewrite(value, 0, changes)) ?? rewrite(root, 0, changes)
  if (!json.canChange || field.column?.type === 'json') return changed
  return sql`case when ${json.canChange(field, changed)} then ${changed} else ${json.fail(field.ref)} end`
}
