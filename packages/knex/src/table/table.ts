import { createHash } from 'node:crypto'
import type { Field, Row, Schema } from '@rachis/adapter-commons'
import { BoundedCache, mapTypedPaths, own, tryConvert } from '@rachis/adapter-commons/kit'
import type { Knex } from 'knex'
import type { Sql } from '../compile/sql.js'
import type { Described, Dialect } from '../dialects/dialect.js'
import { appName, storedName, type Client } from '../knex-internals.js'
import { columnField, unknownField, withWalk } from './fields.js'
import { declaredType, quote } from './names.js'
import { straysOf, type Strays } from './strays.js'
import type { Description, SqlField, TableName, TableSettings, WriteKind } from './types.js'
import { holdsNumbers } from './values.js'

/** A statement as the driver takes it. */
export interface Statement extends Sql {
  readonly method: 'select' | 'insert' | 'update' | 'del'
  /** The text with Knex's placeholders. */
  readonly source: string
  /** Set if it is worth preparing. A migration gives the same text a new name, as its parameters' types may differ. */
  readonly name?: string
}

let tablesMade = 0

const toleratedIn = new WeakMap<Description, Set<string>>()

/** A table as one service sees it: the schema for the parser, and the statements compiled for it. */
export class Table implements Schema<SqlField> {
  readonly open = false
  /** Tells it from every other in the process, such as the same table before a migration. */
  readonly serial: number = ++tablesMade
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
  readonly tolerated: Set<string>
  readonly counter: SqlField | undefined
  /** Values that the columns hold although their types refuse them. */
  readonly strays: Strays
  /** Fields for which a statement may depend on more than the shape of a query. */
  readonly irregulars: readonly SqlField[]
  /** An indexed column may hold a 2 for true, or a zero date. */
  readonly hasSuspects: boolean
  /** The fields with `searchRare`. Those that start an index come first. */
  readonly watched: readonly SqlField[]
  /** Each column by the key under which records show it. Not every mapping of names can be reversed. */
  private readonly shown: ReadonlyMap<string, SqlField>
  private readonly prepares: boolean
  private readonly statements = new BoundedCache<Statement>(500)
  private readonly resolved = new BoundedCache<SqlField>(1000)
  private readonly decoders: [string, (value: unknown) => unknown][]

  constructor(
    readonly client: Client,
    readonly name: TableName,
    readonly description: Described,
    dialect: Dialect,
    readonly settings: TableSettings,
    alias: string = name.name
  ) {
    this.strays = straysOf(description)
    toleratedIn.set(description, (this.tolerated = toleratedIn.get(description) ?? new Set()))
    this.dialect = description.dialect ?? dialect
    this.alias = this.quote(alias)
    this.qualifiedName = quote(client, name.schema, name.name)
    this.from = `${settings.only ? 'only ' : ''}${this.quote(name.schema, name.name)}`
    this.nullsHighest = settings.native && (this.dialect.nullsHighest ?? false)
    this.columns = new Map(
      description.columns.map((column) => [
        column.name,
        columnField(this, column, `${this.alias}.${this.quote(column.name)}`)
      ])
    )
    this.shown = new Map([...this.columns.values()].map((field) => [field.name, field]))
    this.counter = [...this.columns.values()].find(({ column }) => column!.counter)
    this.prepares = settings.prepare !== false && (this.dialect.canPrepare?.(description.columns) ?? true)
    this.decoders = [...this.columns.values()].flatMap(({ key, decode }) => (decode ? [[key, decode]] : []))
    this.irregulars = [...this.columns.values()].filter(({ type }) => type === 'date' || type === 'day')
    this.hasSuspects = [...this.columns.values()].some(
      (field) =>
        field.column!.indexedAfter?.length && (field.type === 'boolean' || this.dialect.showsNoValue?.(field))
    )
    this.watched = [...this.columns.values()]
      .filter(({ searchRare, column }) => searchRare && !column!.unreadable && !settings.native)
      .toSorted((a, b) => Number(a.column!.indexed !== 'first') - Number(b.column!.indexed !== 'first'))
    const declared = Object.keys(settings.fields ?? {}).map((path) => this.field(path))
    this.typedPaths = declared.filter((field) => field !== undefined).filter(({ path }) => path.length > 0)
  }

  get isPartlyReadable(): boolean {
    return this.description.columns.some(({ unreadable, partlyGranted }) => unreadable || partlyGranted)
  }

  quote(...names: (string | undefined)[]): string {
    return this.dialect.escapeMarks(quote(this.client, ...names))
  }

  storedName(name: string): string {
    return storedName(this.client, name, this.settings.queryContext)
  }

  /** True when a name that qualifies a column means this table. The app's `wrapIdentifier` may add a schema to it. */
  isCalled(qualifier: string): boolean {
    return this.quote(this.storedName(qualifier).split('.').at(-1)) === this.alias
  }

  appName(stored: string): string {
    return appName(this.client, stored, this.settings.queryContext)
  }

  field(name: string): SqlField | undefined {
    const cached = this.resolved.get(name)
    if (cached) return cached
    const steps = name.split('.')
    let field = this.shown.get(name) ?? this.fieldAt(name, steps)
    // A dotted name that is no path is `table.column`, perhaps after the schema.
    for (const skipped of [1, 2]) {
      if (field || steps.length <= skipped) break
      const inSchema = skipped === 1 || this.storedName(steps[0]!) === this.name.schema
      if (inSchema && this.isCalled(steps[skipped - 1]!)) field = this.fieldAt(name, steps.slice(skipped))
    }
    return field && this.resolved.set(name, field)
  }

  /** The field at a column, named as the app spells it, and a path into it. */
  fieldAt(name: string, [first, ...path]: readonly string[]): SqlField | undefined {
    const root = this.shown.get(first!) ?? this.columns.get(this.storedName(first!))
    if (!root || (path.length > 0 && !root.json)) return undefined
    if (path.length === 0) return name === root.name ? root : { ...root, name }
    const { type = 'json', list } = declaredType(this.settings.fields, [first, ...path].join('.'))
    return withWalk({ ...root, name, path, type, list, required: false, convert: undefined }, undefined)
  }

  operator(name: string, field: SqlField | undefined): 'raw' | 'list' | undefined {
    if (!field) return undefined
    if (own(this.settings.extendedOperators ?? {}, name)) return 'raw'
    if (!own(this.dialect.listOperators ?? {}, name)) return undefined
    return field.column?.list ? 'list' : undefined
  }

  admitted(field: SqlField, value: unknown): unknown {
    return this.strays.admitted(field, value)
  }

  defers(given: SqlField, value: unknown, isWhole: boolean): boolean {
    const { keeping, column, required, type, path } = given
    if (column!.unreadable || this.isExpression(value)) return false
    if (given.json && this.convertsInside(given, value)) return true
    if (path.length > 0) return keeping.by === 'reading' && holdsNumbers(value)
    if (value === null) return isWhole && Boolean(required && keeping.hidesValues)
    if (keeping.by === 'reading' || keeping.readsFor?.(value)) return true
    // An engine may refuse to store again what it already holds, such as a zero date.
    if (this.admitted(given, value) !== undefined) return true
    // The driver may have rounded the number, or replaced bytes that are no text.
    if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER
    return typeof value === 'string' && (value === '' ? type !== 'string' : value.includes('\ufffd'))
  }

  isExpression(value: unknown): value is Knex.Raw {
    return typeof value === 'object' && typeof (value as Partial<Knex.Raw> | null)?.toSQL === 'function'
  }

  /** True when this kind of statement can give back the rows that it wrote. */
  returns(kind: WriteKind): boolean {
    // Without a reported id, an insert may have no other way to learn what it generated.
    const needed = kind === 'insert' && !this.dialect.reportsWrites
    return this.description.returning.includes(kind) && (this.settings.returning || needed)
  }

  /**
   * Compiles a statement once per shape. Without a shape, it is compiled every time.
   *
   * @param hasOnePlan Says whether the best plan is the same for all values.
   */
  statement(
    shape: string | undefined,
    method: Statement['method'],
    compile: () => Sql,
    hasOnePlan?: () => boolean
  ): Statement {
    const cached = shape === undefined ? undefined : this.statements.get(shape)
    if (cached) return cached
    const { text: source, bindings } = compile()
    const statement = { text: this.client.positionBindings(source), source, bindings, method }
    // Few huge statements recur, and they would make the cache's size meaningless.
    if (shape === undefined || source.length > 50_000) return statement
    const prepares = this.prepares && (!this.dialect.keepsPlans || (hasOnePlan?.() ?? true))
    return this.statements.set(shape, prepares ? { ...statement, name: this.nameOf(statement) } : statement)
  }

  /** Gives the driver's rows their records' values, in place. */
  decode(rows: Row[]): Row[] {
    for (const [key, decode] of this.decoders) decodeColumn(rows, key, decode)
    return rows
  }

  /** A name that no table explains: the engine resolves it, or refuses it. */
  unknownField(name: string, ref: string, key: string): SqlField {
    return unknownField(this, name, ref, key)
  }

  /** True when a type in `fields` changes a JSON value or a part of it, as a decimal's number becomes text. */
  private convertsInside(field: SqlField, value: unknown): boolean {
    const converts = (inner: Field, part: unknown): boolean =>
      inner.type !== 'json' &&
      part != null &&
      (Boolean(inner.list) !== Array.isArray(part) ||
        [part].flat().some((member) => tryConvert(inner, member) !== member))
    let isConverted = converts(field, value)
    mapTypedPaths(this, field, value, (inner, part) => {
      isConverted ||= converts(inner, part)
      return part
    })
    return isConverted
  }

  /** Traces show this name, so it is the same in every process. PostgreSQL keeps 63 bytes of it. */
  private nameOf({ method, text }: Statement): string {
    const types = this.description.columns.map(({ name, sqlType, wireType }) => [name, sqlType, wireType])
    const digest = createHash('sha256')
      .update(JSON.stringify([text, types]))
      .digest('hex')
    return `rachis_${method}_${this.name.name.replace(/\W/g, '').slice(0, 24)}_${digest.slice(0, 20)}`
  }
}

export function decodeColumn(rows: Row[], key: string, decode: (value: unknown) => unknown): void {
  const read = key in Object.prototype ? own : undefined
  for (const row of rows) {
    const value = read ? read(row, key) : row[key]
    if (value !== null && value !== undefined) row[key] = decode(value)
  }
}
