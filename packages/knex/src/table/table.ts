import type { Field, FieldType, FieldTypes, Row, Schema } from '@rachis/adapter-commons'
import { BoundedCache, declaredType, own, type OperandKind } from '@rachis/adapter-commons/internal'
import type { Knex } from 'knex'
import type { Sql } from '../compile/sql.js'
import type { Dialect } from '../dialects/dialect.js'
import { appName, storedName, type Client } from '../knex-internals.js'
import { listDecoder } from '../drivers/pg.js'
import type { Column, Description, Reading, SqlField, TableName, WriteKind } from './types.js'
import { decoderFor, encoderFor } from './values.js'

/** The options that change how a table is read and written. */
export interface TableSettings extends Reading {
  readonly fields: FieldTypes | undefined
  readonly extendedOperators: Readonly<Record<string, string>> | undefined
  readonly only: boolean
  readonly returning: boolean
  readonly prepare: boolean
}

/** A statement as the driver takes it. */
export interface Statement extends Sql {
  readonly method: 'select' | 'insert' | 'update' | 'del'
  /** Set if it is worth preparing. A migration gives the same text a new key, as its parameters' types may differ. */
  readonly key?: string
}

let lastKey = 0

/** Under `semantics: 'native'` only these are converted; other values pass as the app gives them. */
const PLAIN_TYPES: ReadonlySet<FieldType | undefined> = new Set([
  'string',
  'integer',
  'number',
  'boolean',
  'json'
] as const)

const INSTANT_TEXT = /^(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d{1,6})?([+-][\d:]{2,8})?|-?infinity)$/

export function quote(client: Client, ...names: (string | undefined)[]): string {
  return names.flatMap((name) => (name === undefined ? [] : [client.wrapIdentifierImpl(name)])).join('.')
}

/** A table as one service sees it: the schema for the parser, and the statements compiled for it. */
export class Table implements Schema {
  readonly open = false
  readonly dialect: Dialect
  /** The table for a FROM clause. */
  readonly from: string
  readonly qualifiedName: string
  /** The name that qualifies its columns. */
  readonly alias: string
  /** Each column as a field, by its stored name. */
  readonly columns: ReadonlyMap<string, SqlField>
  readonly typedPaths: readonly Field[]
  readonly nullsHighest: boolean
  /** Names and types that results have shown, and that turned out to be no sign of a migration. */
  readonly tolerated: Set<string> = new Set()
  readonly counter: SqlField | undefined
  private readonly prepares: boolean
  private readonly statements = new BoundedCache<Statement>(500)
  private readonly resolved = new BoundedCache<SqlField>(1000)
  private readonly decoders: [string, (value: unknown) => unknown][]

  constructor(
    readonly client: Client,
    readonly name: TableName,
    readonly description: Description,
    dialect: Dialect,
    readonly settings: TableSettings,
    alias: string = name.name
  ) {
    this.dialect = description.dialect ?? dialect
    this.alias = this.quote(alias)
    this.qualifiedName = quote(client, name.schema, name.name)
    this.from = `${settings.only ? 'only ' : ''}${this.quote(name.schema, name.name)}`
    this.nullsHighest = settings.native && (this.dialect.nullsHighest ?? false)
    this.columns = new Map(description.columns.map((column) => [column.name, this.toField(column)]))
    this.counter = [...this.columns.values()].find(({ column }) => column!.counter)
    this.prepares = settings.prepare && (this.dialect.canPrepare?.(description.columns) ?? true)
    this.decoders = [...this.columns.values()].flatMap(({ key, decode }) => (decode ? [[key, decode]] : []))
    const declared = Object.keys(settings.fields ?? {}).map((path) => this.field(path))
    this.typedPaths = declared.filter((field) => field !== undefined).filter(({ path }) => path.length > 0)
  }

  quote(...names: (string | undefined)[]): string {
    return this.dialect.escapeMarks(quote(this.client, ...names))
  }

  field(name: string): SqlField | undefined {
    const cached = this.resolved.get(name)
    if (cached) return cached
    const steps = name.split('.')
    let field = this.fieldAt(name, steps)
    // A dotted name that is no path is `table.column`, perhaps after the schema.
    for (const skipped of [1, 2]) {
      if (field || steps.length <= skipped) break
      const qualifier = steps.slice(0, skipped).map((step) => storedName(this.client, step))
      if (
        this.quote(qualifier.pop()) === this.alias &&
        (qualifier[0] ?? this.name.schema) === this.name.schema
      ) {
        field = this.fieldAt(name, steps.slice(skipped))
      }
    }
    return field && this.resolved.set(name, field)
  }

  /** The field at a column, named as the app spells it, and a path into it. */
  fieldAt(name: string, [first, ...path]: readonly string[]): SqlField | undefined {
    const root = this.columns.get(storedName(this.client, first!))
    if (!root || (path.length > 0 && !root.json)) return undefined
    if (path.length === 0) return name === root.name ? root : { ...root, name }
    const { type = 'json', list } = declaredType(this.settings.fields, [first, ...path].join('.'))
    return { ...root, name, path, type, list, required: false }
  }

  operator(name: string, field: Field | undefined): OperandKind | undefined {
    if (!field) return undefined
    if (own(this.settings.extendedOperators ?? {}, name)) return 'raw'
    if (!own(this.dialect.listOperators ?? {}, name)) return undefined
    return (field as SqlField).column?.list ? 'list' : undefined
  }

  isExpression(value: unknown): value is Knex.Raw {
    return typeof value === 'object' && typeof (value as Partial<Knex.Raw> | null)?.toSQL === 'function'
  }

  /** True when this kind of statement can give back the rows that it wrote. */
  returns(kind: WriteKind): boolean {
    // Without a reported id, RETURNING is the only way to learn what an insert generated.
    const needed = kind === 'insert' && !this.dialect.reportsWrites
    return this.description.returning.includes(kind) && (this.settings.returning || needed)
  }

  /** Compiles a statement once per shape. Without a shape, it is compiled every time. */
  statement(shape: string | undefined, method: Statement['method'], compile: () => Sql): Statement {
    const cached = shape === undefined ? undefined : this.statements.get(shape)
    if (cached) return cached
    const { text, bindings } = compile()
    const statement = { text: this.client.positionBindings(text), bindings, method }
    // Few huge statements recur, and they would make the cache's size meaningless.
    if (shape === undefined || text.length > 50_000) return statement
    return this.statements.set(shape, this.prepares ? { ...statement, key: String(++lastKey) } : statement)
  }

  /** Gives the driver's rows their records' values, in place. */
  decode(rows: Row[]): Row[] {
    for (const [key, decode] of this.decoders) decodeColumn(rows, key, decode)
    return rows
  }

  /** A name that no table explains: the engine resolves it, or refuses it. */
  unknownField(name: string, ref: string, key: string): SqlField {
    const { type } = declaredType(this.settings.fields, name)
    const encode = encoderFor(type, undefined, this.dialect, this.settings)
    const field: SqlField = {
      name,
      key,
      path: [],
      type,
      ref,
      column: undefined,
      json: false,
      encode,
      decode: undefined
    }
    return type ? field : { ...field, exact: exactTwin(field, isScalar) }
  }

  private toField(column: Column): SqlField {
    const { settings, dialect } = this
    const name = appName(this.client, column.name)
    const given = declaredType(settings.fields, name).type ?? declaredType(settings.fields, column.name).type
    const type = given ?? (settings.native && !PLAIN_TYPES.has(column.type) ? undefined : column.type)
    const field: SqlField = {
      name,
      key: column.name,
      path: [],
      type,
      list: column.list,
      required: !column.nullable,
      readOnly: column.generated,
      range: column.range,
      ref: `${this.alias}.${this.quote(column.name)}`,
      column,
      json: (type === 'json' || column.type === 'json') && !column.list && dialect.json !== undefined,
      encode: encoderFor(type, column, dialect, settings),
      decode:
        settings.native && !given
          ? undefined
          : column.list
            ? listDecoder(this.client)
            : decoderFor(type, column, dialect)
    }
    if (type === undefined) return { ...field, exact: exactTwin(field, isScalar) }
    // Wall-clock time may be ambiguous, and microseconds do not fit a Date.
    if (type !== 'date' || column.type !== 'date' || !(column.zoneless || (column.scale ?? 0) > 3))
      return field
    return {
      ...field,
      exact: exactTwin(field, (value) => typeof value === 'string' && INSTANT_TEXT.test(value))
    }
  }
}

export function decodeColumn(rows: Row[], key: string, decode: (value: unknown) => unknown): void {
  const read = key in Object.prototype ? own : undefined
  for (const row of rows) {
    const value = read ? read(row, key) : row[key]
    if (value !== null && value !== undefined) row[key] = decode(value)
  }
}

function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || value instanceof Date
}

/** The column as `Dialect.exact` reads it: values go back to the engine as they came. */
function exactTwin(field: SqlField, accepts: (value: unknown) => boolean): SqlField {
  const convert = (value: unknown): unknown => (accepts(value) ? value : undefined)
  // The name is part of a statement's shape, which differs from that of a condition on the field itself.
  return {
    ...field,
    name: `${field.name}\0`,
    type: 'string',
    list: false,
    convert,
    encode: (value) => value,
    decode: undefined
  }
}
