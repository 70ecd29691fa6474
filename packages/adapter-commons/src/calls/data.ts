import { invalid, isFeathersError, quoted, unsupported } from '../errors.js'
import { pastLimit, resolveLimits, type Limits } from '../limits.js'
import { hasValue, isRow, own, type Row } from '../objects.js'
import { isUntyped, protoKey, requireField, type Field, type Schema } from '../schema.js'
import { checkValue, type ValueRules } from '../values/check.js'
import { convert, wrongType } from '../values/convert.js'
import { mapTypedPaths } from '../values/typed-paths.js'
import { Deferred } from '../values/unchanged.js'

/** One step of a patch. No two steps of one patch touch the same value, and none touches the id. */
export type Change<F extends Field = Field> =
  /** The value of `unset` is `null`; that of `inc` is the amount. */
  | { readonly op: 'set' | 'unset' | 'inc'; readonly field: F; readonly value: unknown }
  /** A data operator that the core does not know. */
  | { readonly op: 'native'; readonly name: string; readonly value: unknown }

/**
 * A change of one field, which is any {@link Change} but an engine's own operator.
 *
 * @example
 * ```ts
 * const sums = (changes: FieldChange[]) => changes.filter(({ op }) => op === 'inc').map(({ field }) => field.key)
 * ```
 */
export type FieldChange<F extends Field = Field> = Exclude<Change<F>, { op: 'native' }>

export interface DataOptions {
  /** The `$` keys that `patch` data may hold. `'$set'` also allows dotted paths. */
  dataOperators?: string[]
  limits?: Partial<Limits>
}

const CHANGES = new Map<string, 'set' | 'unset' | 'inc'>([
  ['$set', 'set'],
  ['$unset', 'unset'],
  ['$inc', 'inc']
])

/**
 * Throws a BadRequest unless the service's `dataOperators` option lists an operator. It is for an engine's own
 * operators inside a value, which the parser does not see.
 *
 * @param problem Starts the message.
 *
 * @example
 * ```ts
 * requireDataOperator({ dataOperators: ['$add'] }, '$add')
 * ```
 */
export function requireDataOperator(
  options: DataOptions,
  operator: string,
  problem: string = `Invalid data operator ${quoted(operator)}`
): void {
  if (options.dataOperators?.includes(operator)) return
  throw invalid(`${problem}. To allow it, list it in the service's 'dataOperators' option`)
}

function asData(data: unknown): Row {
  if (isRow(data)) return data
  // A model object, for example. Its toJSON says which of its keys are the data.
  const json = (data as { toJSON?: () => unknown } | null | undefined)?.toJSON
  const plain = typeof json === 'function' && !(data instanceof Uint8Array) ? json.call(data) : undefined
  if (isRow(plain)) return plain
  throw invalid('The data must be an object')
}

/** Reads the data of one call. Records come out as new objects, keyed by each field's `key`. */
export class DataParser {
  private readonly rules: ValueRules
  /** The names of the last record, and their fields. The records of an array mostly have the same. */
  private readonly names: string[] = []
  private readonly fields: (Field | undefined)[] = []
  /** The data is a whole record, which may be one that the caller has fetched. */
  isWhole = false

  /** @param byId The data is for one stored record, so the schema may defer its values. */
  constructor(
    private readonly schema: Schema,
    private readonly options: DataOptions,
    private readonly idFields: readonly Field[],
    private readonly byId = false
  ) {
    this.rules = { limits: resolveLimits(options.limits), depthLimit: 'dataDepth' }
  }

  /**
   * The data of `create`. An id without a value is left out, for the engine to generate.
   *
   * @param given Receives the values before their conversion.
   */
  record(data: unknown, given?: Row): Row {
    return this.whole(asData(data), (name) => requireField(this.schema, name), true, given)
  }

  /** The data of `update`, without the id. Keys that are no fields are ignored. */
  replacement(data: unknown): Row {
    const resolve = (name: string): Field | undefined => {
      const field = this.schema.field(name)
      return field?.path.length === 0 ? field : undefined
    }
    this.isWhole = true
    return this.whole(asData(data), resolve, false)
  }

  changes(data: unknown): Change[] {
    const row = asData(data)
    const changes: Change[] = []
    let mayOverlap = false
    this.isWhole = this.byId && this.idFields.every(({ name }) => own(row, name) !== undefined)
    for (const key of Object.keys(row)) {
      const value = row[key]
      if (value === undefined) continue
      if (key[0] === '$') {
        this.operator(changes, key, value)
        mayOverlap = true
        continue
      }
      const field = requireField(this.schema, key)
      if (field.path.length > 0) {
        requireDataOperator(
          this.options,
          '$set',
          `The dotted key ${quoted(key)} is a path, which needs '$set'`
        )
        mayOverlap = true
      }
      this.change(changes, 'set', field, value)
    }
    if (mayOverlap) checkOverlap(changes)
    return changes
  }

  private whole(data: Row, resolve: (name: string) => Field | undefined, withId: boolean, given?: Row): Row {
    const record: Row = {}
    let place = 0
    for (const name of Object.keys(data)) {
      const value = data[name]
      if (name === '__proto__') throw protoKey()
      if (value === undefined) continue
      if (this.names[place] !== name) {
        this.fields[place] = this.writableField(name, resolve)
        this.names[place] = name
      }
      const field = this.fields[place++]
      if (!field) continue
      const isId = this.isId(field)
      if (isId && !withId) continue
      const converted = this.value(field, value)
      if (isId && converted === null && value === '') throw wrongType(field)
      if (!isId || converted !== null) record[field.key] = converted
      if (given) given[field.key] = value
    }
    return record
  }

  private writableField(name: string, resolve: (name: string) => Field | undefined): Field | undefined {
    // A fetched record shows a column whose name starts with `$` too.
    if (name[0] === '$' && !(this.isWhole && !this.schema.open && resolve(name))) {
      requireDataOperator(this.options, name)
      throw unsupported(`${quoted(name)} in the data of create or update`)
    }
    // A whole document has no paths, so a dot in one of its keys is just a character.
    if (this.schema.open && (name === '' || name.includes('.'))) return { name, key: name, path: [] }
    const field = resolve(name)
    if (!field || field.readOnly) return undefined
    if (field.path.length > 0) throw invalid(`Unknown field ${quoted(name)}`, name)
    return field
  }

  private isId({ key }: Field): boolean {
    for (const field of this.idFields) if (field.key === key) return true
    return false
  }

  private operator(changes: Change[], name: string, operand: unknown): void {
    requireDataOperator(this.options, name)
    const op = CHANGES.get(name)
    if (!op) {
      checkValue({ name, key: name, path: [] }, operand, this.rules, 1)
      changes.push({ op: 'native', name, value: operand })
      return
    }
    if (!isRow(operand)) throw invalid(`${name} takes an object of fields`)
    for (const [key, value] of Object.entries(operand)) {
      if (value !== undefined) this.change(changes, op, requireField(this.schema, key), value)
    }
  }

  private change(changes: Change[], op: 'set' | 'unset' | 'inc', field: Field, given: unknown): void {
    if (field.readOnly || this.isId(field)) return
    if (field.path.length >= this.rules.limits.dataDepth) throw pastLimit('dataDepth', this.rules.limits)
    const value = op === 'set' ? this.value(field, given) : op === 'inc' ? amount(field, given) : null
    changes.push({ op, field, value })
  }

  private value(field: Field, given: unknown): unknown {
    const { schema } = this
    if (!this.byId || !schema.defers) return this.converted(field, given)
    try {
      const converted = this.converted(field, given)
      return schema.defers(field, given, this.isWhole) ? new Deferred(given, converted) : converted
    } catch (error) {
      if (!isFeathersError(error) || field.path.length > 0) throw error
      return new Deferred(given, undefined, error)
    }
  }

  private converted(field: Field, given: unknown): unknown {
    const isScalar = typeof given === 'string' || typeof given === 'boolean' || Number.isFinite(given)
    if (isScalar && field.type === undefined && !field.convert && !field.list) return given
    if (typeof given === 'object' && given !== null && this.schema.isExpression?.(given)) return given
    if (!isUntyped(field)) return typed(field, given)
    checkValue(field, given, this.rules, 1 + field.path.length)
    return mapTypedPaths(this.schema, field, typed(field, given), typed)
  }
}

function typed(field: Field, value: unknown): unknown {
  // References are often lists, so 'objectId' covers one or many.
  const many = field.list || (field.type === 'objectId' && Array.isArray(value))
  if (!many || !hasValue(value) || (value === '' && field.type !== 'string')) return convert(field, value)
  const members: unknown[] = Array.isArray(value) ? value : [value]
  return Array.from(members, (member) =>
    Array.isArray(member) ? typed(field, member) : convert(field, member)
  )
}

function amount(field: Field, given: unknown): unknown {
  const { name, type } = field
  const numeric = type === 'number' || type === 'integer' || type === 'decimal'
  if (field.list || !(numeric || isUntyped(field))) {
    throw invalid(`$inc needs a numeric field, and ${quoted(name)} is not one`, name)
  }
  const signed: Field = { name, key: field.key, path: field.path, type: numeric ? type : 'number' }
  return convert(signed, given, { required: true })
}

function checkOverlap(changes: readonly Change[]): void {
  const places = changes
    .flatMap((change) => (change.op === 'native' ? [] : [change.field]))
    .map(({ name, key, path }) => ({ name, place: `${[key, ...path].join('\0')}\0` }))
    .sort((a, b) => (a.place < b.place ? -1 : 1))
  places.forEach(({ name, place }, index) => {
    const previous = places[index - 1]
    if (previous && place.startsWith(previous.place)) {
      throw invalid(
        `The patch changes both ${quoted(previous.name)} and ${quoted(name)}, which overlap`,
        name
      )
    }
  })
}
