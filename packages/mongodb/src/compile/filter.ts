import type { Row } from '@rachis/adapter-commons'
import {
  invalid,
  isIndex,
  isRow,
  parsePattern,
  quoted,
  unsupported,
  type RangeOperator
} from '@rachis/adapter-commons/kit'
import type { Condition, Filter } from '../parsed.js'
import { pathOf } from '../schema.js'
import {
  AsGiven,
  decimalShownAs,
  inJsonAs,
  isUntyped,
  otherShownAs,
  scalarType,
  SORTED_TYPES,
  storedForms,
  type MongoField
} from '../values.js'
import { equalsInAnyOrder, keyOrders, showsOtherTypes } from './objects.js'

export const NOTHING: Row = { _id: { $in: [] } }

/** Each `%` takes the earliest match and never gives it back, so no pattern can make the engine backtrack. */
function likeRegex(pattern: string, ignoreCase: boolean): string {
  const pieces = ['']
  for (const part of parsePattern(pattern, false)) {
    if (part === 'many') pieces.push('')
    else if (part === 'one') pieces[pieces.length - 1] += '(?s:.)'
    else pieces[pieces.length - 1] += part[0]!.replace(/[\\^$.|?*+()[\]{}]/, '\\$&')
  }
  const [first, ...rest] = pieces
  const last = rest.pop()
  const ending = last === undefined ? '\\z' : last === '' ? '' : `(?s:.*)${last}\\z`
  return `${ignoreCase ? '(?i)' : ''}^${first}${rest.map((piece) => `(?>(?s:.*?)${piece})`).join('')}${ending}`
}

/** The one field that a filter tests, with its operators. */
function onlyField(filter: Row): [string, Row] | undefined {
  const entries = Object.entries(filter)
  return entries.length === 1 && entries[0]![0][0] !== '$' ? (entries[0] as [string, Row]) : undefined
}

/** Joins filters into one object where their keys allow. `$near` needs its siblings beside it. */
export function allOf(filters: readonly Row[]): Row {
  const merged: Row = {}
  const rest: Row[] = []
  for (const filter of filters) {
    for (const [key, value] of Object.entries(filter)) {
      const present = Object.hasOwn(merged, key) ? (merged[key] as Row) : undefined
      if (key === '$and') rest.push(...(value as Row[]))
      else if (present === undefined) merged[key] = value
      else if (key[0] !== '$' && Object.keys(value as Row).every((name) => !(name in present))) {
        merged[key] = { ...present, ...(value as Row) }
      } else rest.push({ [key]: value })
    }
  }
  return rest.length > 0 ? { ...merged, $and: rest } : merged
}

function listed(operators: Row): unknown[] | undefined {
  if (Object.keys(operators).length !== 1) return undefined
  return '$eq' in operators ? [operators.$eq] : (operators.$in as unknown[] | undefined)
}

function anyOf(filters: readonly Row[]): Row {
  if (filters.length <= 1) return filters[0] ?? NOTHING
  const fields = filters.map(onlyField)
  const lists = fields.map((field) => (field && field[0] === fields[0]?.[0] ? listed(field[1]) : undefined))
  return lists.includes(undefined) ? { $or: filters } : { [fields[0]![0]]: { $in: lists.flat() } }
}

function noneOf(filter: Row): Row {
  const [path, operators] = onlyField(filter) ?? []
  const list = operators && listed(operators)
  if (list) return { [path!]: { $nin: list } }
  // The member of an array that `$elemMatch` tests has no name to put under `$nor`.
  return path === '' ? { '': { $not: operators } } : { $nor: [filter] }
}

/** @param asShown Text also matches the other types that a record shows as that text. */
function oneOf(field: MongoField, operands: readonly unknown[], asShown: boolean): Row {
  const path = pathOf(field)
  const forms: unknown[] = []
  const unlisted: Row[] = []
  const decimals: unknown[] = []
  for (const member of operands) {
    if (member instanceof AsGiven && !asShown) continue
    const [operand, isAsGiven] = member instanceof AsGiven ? [member.value, true] : [member, false]
    if (asShown && typeof operand === 'string' && (isAsGiven || isUntyped(field))) {
      const other = field.objectified ? undefined : otherShownAs(operand)
      // An id matches its number anyway, and the member of an array has no name to put under `$or`.
      const decimal =
        path === '' || (field.objectified && /^-?\d{1,15}$/.test(operand))
          ? undefined
          : decimalShownAs(operand)
      // For `_id`, the option `disableObjectify` decides. For any other field, the type `'string'` says the same.
      const revived =
        field.type === 'string' || (field.path.at(-1) ?? field.key) === '_id' ? undefined : inJsonAs(operand)
      forms.push(...[other, revived].filter(Boolean))
      if (decimal) decimals.push(decimal)
    }
    const stored = isAsGiven ? [operand] : storedForms(field, operand)
    for (const form of asShown || field.objectified ? stored : stored.slice(0, 1)) {
      const isNested = Array.isArray(form) || isRow(form)
      const orders = isNested ? keyOrders(form) : [form]
      const others = isNested && asShown && isUntyped(field) && showsOtherTypes(path, form)
      if (others) unlisted.push(others)
      if (orders) forms.push(...orders)
      else unlisted.push(equalsInAnyOrder(path, form))
    }
  }
  // A RegExp is a pattern only in a list.
  const isSingle = forms.length === 1 && !(forms[0] instanceof RegExp)
  const listedForms = { [path]: isSingle ? { $eq: forms[0] } : { $in: forms } }
  // A decimal equals a number of any type, which text must not match. The list is there for an index.
  const withDecimals = (): Row => ({
    [path]: { $in: [...forms, ...decimals] },
    $nor: [{ $nor: [listedForms, { [path]: { $type: 'decimal' } }] }]
  })
  return anyOf([
    ...(forms.length > 0 ? [decimals.length > 0 ? withDecimals() : listedForms] : []),
    ...unlisted
  ])
}

/** A range in sort order. MongoDB's own ranges stay within the operand's type. */
export function rangeAcrossTypes(path: string, op: RangeOperator, value: unknown): Row[] {
  const rank = SORTED_TYPES.indexOf(scalarType(value)!)
  const types = op[0] === 'g' ? SORTED_TYPES.slice(rank + 1) : ['minKey', ...SORTED_TYPES.slice(0, rank)]
  // The old type `symbol` sorts as text.
  const $type = types.includes('string') ? [...types, 'symbol'] : types
  const ranges: Row[] = [{ [`$${op}`]: value }, ...(types.length > 0 ? [{ $type }] : [])]
  // NaN sorts before all numbers, but compares with none.
  const isNan = String(value) === 'NaN'
  if (rank === 0 && isNan === (op[0] === 'g')) ranges.push(isNan ? { $gte: -Infinity } : { $eq: NaN })
  return ranges.map((range) => ({ [path]: range }))
}

function hasNoValue(field: MongoField): Row {
  const path = pathOf(field)
  if (field.path.length === 0) return { [path]: field.inSortOrder ? { $in: [null, []] } : { $eq: null } }
  // Through an array, `null` misses one without objects, and takes an index for a key of its objects too.
  const isNull = field.path.some(isIndex) ? { $type: 'null' } : { $eq: null }
  return { $or: [{ [path]: isNull }, { [path]: { $exists: false } }] }
}

/** `$options` stays with its own `$regex`, as a field may have several. */
function pattern(field: MongoField, operator: string, { $regex, $options }: Row): Row {
  if ($regex === undefined)
    throw invalid(`$options on ${quoted(field.name)} needs a $regex beside it`, field.name)
  return operator === '$options'
    ? {}
    : { [pathOf(field)]: { $regex, ...($options !== undefined && { $options }) } }
}

function compile(condition: Condition, operands: { values: readonly unknown[]; asShown: boolean }): Row {
  const { values, asShown } = operands
  switch (condition.op) {
    case 'and':
      return allOf(condition.conditions.map((member) => compile(member, operands)))
    case 'or':
      return anyOf(condition.conditions.map((member) => compile(member, operands)))
    case 'not':
      return noneOf(compile(condition.condition, operands))
    case 'null':
      return hasNoValue(condition.field)
    case 'eq':
      return oneOf(condition.field, [values[condition.slot]], asShown)
    case 'in':
      return oneOf(condition.field, values[condition.slot] as unknown[], asShown)
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte': {
      const [field, value] = [condition.field, values[condition.slot]]
      if (field.inSortOrder) return anyOf(rangeAcrossTypes(pathOf(field), condition.op, value))
      return anyOf(
        storedForms(field, value).map((form) => ({ [pathOf(field)]: { [`$${condition.op}`]: form } }))
      )
    }
    case 'like':
    case 'ilike':
      return {
        [pathOf(condition.field)]: {
          $regex: likeRegex(values[condition.slot] as string, condition.op === 'ilike')
        }
      }
    case 'regex':
    case 'size':
      return { [pathOf(condition.field)]: { [`$${condition.op}`]: values[condition.slot] } }
    case 'kind':
      throw unsupported('testing the kind of a value', condition.field.name)
    case 'elemMatch': {
      const inner = compile(condition.condition, operands)
      const [path, operators] = onlyField(inner) ?? []
      return { [pathOf(condition.field)]: { $elemMatch: path === '' ? operators : inner } }
    }
    case 'native': {
      const operand = values[condition.slot]
      if (condition.field && (condition.name === '$regex' || condition.name === '$options'))
        return pattern(condition.field, condition.name, operand as Row)
      const operator = { [condition.name]: operand }
      return condition.field ? { [pathOf(condition.field)]: operator } : operator
    }
  }
}

/** @param asShown `false` keeps each equality a plain one, from which an upsert can make a document. */
export function compileFilter({ where, values }: Filter, asShown = true): Row {
  return compile(where, { values, asShown })
}

/** The field on which a filter has `$near` or `$nearSphere`, which order by distance and work only in a find. */
export function nearPath(filter: Row): string | undefined {
  const isNear = (operators: unknown): boolean =>
    isRow(operators) && ('$near' in operators || '$nearSphere' in operators)
  return Object.keys(filter).find((key) => isNear(filter[key]))
}
