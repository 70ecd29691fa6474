import { invalid, quoted, unsupported } from '../errors.js'
import { pastLimit } from '../limits.js'
import { asList, isRow, own, type Row } from '../objects.js'
import { protoKey, requireField, sameField, type Field, type Schema } from '../schema.js'
import { undefinedOperand } from '../values/check.js'
import { idForms } from './ids.js'
import type { Operands } from './operands.js'
import { and, NEVER, not, or, type Condition } from './tree.js'

const LOGICAL: ReadonlySet<string> = new Set(['$and', '$or', '$nor'])

/** The top-level keys of a query that shape the reply and are no conditions. */
export const REPLY_KEYS: ReadonlySet<string> = new Set([
  '$limit',
  '$skip',
  '$sort',
  '$select',
  '$total',
  '$after'
])

/** Reads the conditions of one query into a tree. */
export class ConditionParser {
  /** The top-level keys that the schema claimed as filters. */
  readonly filters: Row = {}
  #count = 0
  #depth = 0
  /** The array whose members an enclosing `$elemMatch` tests. */
  #array: Field | undefined

  constructor(
    private readonly schema: Schema,
    private readonly operands: Operands,
    private readonly idFields: readonly Field[]
  ) {}

  query(query: Row): Condition {
    const conditions: Condition[] = []
    for (const key of Object.keys(query)) {
      const value = query[key]
      if (key === '__proto__') throw protoKey()
      if (this.#depth === 0 && REPLY_KEYS.has(key)) continue
      if (value === undefined) throw undefinedOperand(key)
      if (key[0] !== '$') conditions.push(this.#field(this.#resolve(key), value))
      else if (LOGICAL.has(key)) conditions.push(this.#logical(key, value))
      else if (key === '$not') conditions.push(not(this.#nested(() => this.#member(key, value))))
      else if (this.#depth === 0 && this.schema.operator?.(key, undefined) === 'filter')
        this.filters[key] = value
      else conditions.push(this.#native(key, undefined, value))
    }
    return and(conditions)
  }

  #resolve(name: string): Field {
    if (!this.#array) return requireField(this.schema, name)
    const field = requireField(this.schema, `${this.#array.name}.${name}`)
    return { ...field, key: '', path: name.split('.') }
  }

  #tally(): void {
    if (++this.#count > this.operands.limits.conditions) throw pastLimit('conditions', this.operands.limits)
  }

  #nested(parse: () => Condition): Condition {
    if (++this.#depth > this.operands.limits.queryDepth) throw pastLimit('queryDepth', this.operands.limits)
    const condition = parse()
    this.#depth--
    return condition
  }

  #member(operator: string, value: unknown): Condition {
    if (!isRow(value))
      throw invalid(`${operator} takes ${operator === '$not' ? 'a query' : 'a list of queries'}`)
    const before = this.#count
    const condition = this.query(value)
    if (this.#count === before) this.#tally()
    return condition
  }

  #logical(operator: string, operand: unknown): Condition {
    return this.#nested(() => {
      const members: Condition[] = []
      for (const member of asList(operand) ?? [null]) members.push(this.#member(operator, member))
      if (operator === '$and') return and(members)
      return operator === '$or' ? or(members) : not(or(members))
    })
  }

  #field(field: Field, value: unknown): Condition {
    if (value instanceof RegExp) return this.#operator(field, '$regex', { $regex: value })
    const keys = isRow(value) ? Object.keys(value) : []
    if (!keys.some((key) => key[0] === '$')) return this.#operator(field, '$eq', { $eq: value })
    if (!keys.every((key) => key[0] === '$')) {
      throw invalid(`The condition on ${quoted(field.name)} mixes operators with other keys`, field.name)
    }
    return and(keys.map((key) => this.#operator(field, key, value as Row)))
  }

  #operator(field: Field, given: string, siblings: Row): Condition {
    const { operands } = this
    const [name, operand] = [this.schema.aliases?.[given] ?? given, siblings[given]]
    if (operand === undefined) throw undefinedOperand(field.name)
    if (name === '$not') return not(this.#nested(() => this.#field(field, operand)))
    if (name === '$elemMatch') return this.#nested(() => this.#elemMatch(field, operand))
    this.#tally()
    if (operands.isJoin(operand)) return { op: 'native', name, field, slot: operands.slot(operand) }
    const claim = name === '$eq' ? undefined : this.schema.operator?.(name, field)
    if (claim) return this.#native(name, field, claim === 'siblings' ? siblings : operand)
    switch (name) {
      case '$eq':
        return this.#equals(field, operand)
      case '$ne':
        return not(this.#equals(field, operand))
      case '$in':
      case '$nin': {
        const members = operands.list(field, name, operand)
        const listed = operands.keys(field, operand, members) ?? this.#oneOf(field, members)
        return name === '$in' ? listed : not(listed)
      }
      case '$lt':
      case '$lte':
      case '$gt':
      case '$gte':
        return operands.range(name.slice(1) as 'lt', field, operand)
      case '$like':
        return operands.pattern('like', field, operand)
      case '$notlike':
        return not(operands.pattern('like', field, operand))
      case '$ilike':
        return operands.pattern('ilike', field, operand)
      case '$notilike':
        return not(operands.pattern('ilike', field, operand))
      case '$between':
        return operands.between(name, field, operand)
      case '$notBetween':
        return not(operands.between(name, field, operand))
      case '$startsWith':
      case '$endsWith':
        return operands.affix(name, field, operand)
      case '$exists': {
        const exists = operands.setting(field, 'boolean', operand)
        return exists ? not({ op: 'null', field }) : { op: 'null', field }
      }
      case '$all':
        return this.#all(field, operands.list(field, name, operand))
      case '$size':
        return operands.leaf('size', field, operands.setting(field, 'integer', operand))
      case '$regex':
        return operands.leaf('regex', field, toRegExp(field, operand, own(siblings, '$options')))
      case '$options':
        if (Object.hasOwn(siblings, '$regex')) return and([])
        throw invalid(`$options on ${quoted(field.name)} needs a $regex beside it`, field.name)
      default:
        return this.#native(name, field, operand)
    }
  }

  #isUntypedId(field: Field): boolean {
    return field.type === undefined && this.idFields.some((id) => sameField(id, field))
  }

  #equals(field: Field, operand: unknown): Condition {
    if (!this.#isUntypedId(field)) return this.operands.equals(field, operand)
    return this.operands.oneOf(field, idForms(operand))
  }

  #oneOf(field: Field, members: readonly unknown[]): Condition {
    const isPattern = (member: unknown): boolean => member instanceof RegExp
    if (members.some(isPattern)) {
      const values = this.#oneOf(
        field,
        members.filter((member) => !isPattern(member))
      )
      return or([values, ...members.filter(isPattern).map((member) => this.#field(field, member))])
    }
    return this.operands.oneOf(field, this.#isUntypedId(field) ? members.flatMap(idForms) : members)
  }

  #all(field: Field, members: readonly unknown[]): Condition {
    return members.length > 0 ? and(members.map((member) => this.#field(field, member))) : NEVER
  }

  #elemMatch(field: Field, operand: unknown): Condition {
    if (!isRow(operand)) throw invalid(`$elemMatch on ${quoted(field.name)} takes a query`, field.name)
    const outer = this.#array
    this.#array = field
    const testsMemberItself = Object.keys(operand).some((key) => key[0] === '$' && !LOGICAL.has(key))
    const condition = testsMemberItself
      ? this.#field({ ...field, key: '', path: [], list: false }, operand)
      : this.#member('$elemMatch', operand)
    this.#array = outer
    return { op: 'elemMatch', field, condition }
  }

  #native(name: string, field: Field | undefined, operand: unknown): Condition {
    const { operands } = this
    const kind = this.schema.operator?.(name, field)
    if (kind === undefined || kind === 'filter') {
      if (LOGICAL.has(name) || REPLY_KEYS.has(name)) throw invalid(`${name} can not stand here`, field?.name)
      throw unsupported(`the operator ${quoted(name)}`, field?.name)
    }
    if (!field) this.#tally()
    return { op: 'native', name, field, slot: operands.slot(operands.native(name, field, kind, operand)) }
  }
}

function toRegExp({ name }: Field, pattern: unknown, options: unknown): RegExp {
  // `g` and `y` make a RegExp remember where it last matched.
  const flags = options ?? (pattern instanceof RegExp ? pattern.flags.replace(/[gyd]/g, '') : '')
  if (typeof flags !== 'string' || !/^[imsu]*$/.test(flags)) {
    throw invalid(`$options on ${quoted(name)} takes the flags i, m, s and u`, name)
  }
  try {
    if (typeof pattern === 'string' || pattern instanceof RegExp) return new RegExp(pattern, flags)
  } catch {
    // Reported below, like any other operand that is no regular expression.
  }
  throw invalid(`$regex on ${quoted(name)} takes a valid regular expression`, name)
}
