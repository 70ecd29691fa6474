import type { Capabilities, FieldType, Row } from '@rachis/adapter-commons'
import type { RangeOperator } from '@rachis/adapter-commons/kit'
import type { Args, Getter, Part, Sql } from '../compile/sql.js'
import type {
  Column,
  Description,
  Spelling,
  SqlField,
  TableName,
  TableSettings,
  Walk
} from '../table/types.js'
import type { Verbatim } from '../table/verbatim.js'

/** How a dialect reads the catalogue. */
export interface Catalog {
  rows<T = Row>(sql: string, bindings?: readonly unknown[]): Promise<T[]>
  /** The type that the driver reports for each column of a statement's result. */
  wireTypes(sql: string): Promise<Map<string, number>>
  /** Knex's own, coarse description. */
  columnInfo(table: TableName): Promise<Record<string, { type: string; nullable: boolean }>>
  quote(...names: (string | undefined)[]): string
}

/** Something to compare: a column, or a value inside one. */
export interface Subject {
  readonly sql: Part
  readonly field: SqlField
  /** The type of the operands. Inside JSON it is `'number'` or `'string'`. */
  readonly type: FieldType | undefined
  readonly encode: (value: unknown) => unknown
  /** Set when the statement reads only rows that store the column in this form. See `Dialect.sortedParts`. */
  readonly form?: string | undefined
}

export type JsonKind = 'null' | 'number' | 'string' | 'boolean' | 'object' | 'array'

/** A value at some depth of an operand. For an object or an array, `given` is its number of members. */
export interface JsonPart {
  readonly path: readonly (string | number)[]
  readonly kind: number
  readonly given: unknown
}

/** Expressions on JSON values. A missing value is SQL's NULL. */
export interface JsonDialect {
  /**
   * The column as JSON in which these paths lead to the values that a record shows.
   *
   * @param ref The bare column, which is cheaper to test than what `readable` makes of it.
   */
  of(column: string, paths: readonly (readonly string[])[], ref: string): Part
  /** What to give `of` in a condition or a sort, where the column may hold text on which the engine would fail. */
  readable?(field: SqlField): string | undefined
  /** A string for a regular expression, if `text` gives bytes. */
  characters?(this: void, value: Part): Sql
  /** The JSON of an operand as `readable` spells it. */
  storable?(this: void, json: string): string
  /** Works a value out once for a test that names it many times, where `of` has a cost. */
  once?(json: Part, test: (value: Part) => Sql, read?: SqlField): Sql | undefined
  member(json: Part, key: string): Sql
  /** The member with this index of an array, or with these digits as its key of an object. */
  memberAt(json: Part, index: string): Sql
  /** The member with this index of what is known to be an array. */
  item(array: Part, index: number): Sql
  typeOf(json: Part): Sql
  /** What `typeOf` gives for each kind, as a SQL list. */
  readonly types: Readonly<Record<JsonKind, string>>
  number(json: Part): Sql
  /** The same for comparing, where `number` fails on one that is beyond the range of a double. */
  boundedNumber?(json: Part): Sql
  /** 1 or 0. */
  boolean(json: Part): Sql
  /** Text that compares by code point. */
  text(json: Part): Sql
  /** As much of a text as the engine sorts by, if that is not all of it. */
  sortedPart?(text: Part): Sql
  equals?(json: Part, other: Sql): Sql
  /** `equals` goes by the values that records show, so nothing needs comparing in parts. */
  readonly comparesAsShown?: boolean
  /** `equals` tells an escaped character from a plain one. */
  readonly tellsEscapes?: boolean
  /** `equals` compares more digits of a number than a double has. */
  readonly tellsDigits?: boolean
  /** For a text column: holds when it has JSON, and can store this in its place. Elsewhere the engine sees to that. */
  canChange?(field: SqlField, changed: Part): Sql
  /** The number of an object's keys. An engine whose `equals` tells more has this and `hasParts`. */
  size?(object: Part): Sql
  /** Holds when, for one of the operands, the test does for each part. The parts travel as data. */
  hasParts?(
    json: Part,
    operands: readonly JsonPart[][],
    test: (stored: Part, kind: Part, given: Part) => Sql
  ): Sql
  parse(text: Part): Sql
  fromNumber(number: Part): Sql
  /** The exact sum of an integer that a double may round and a whole amount, as JSON. For other values it is NULL. */
  largeSum(json: Part, amount: Part): Sql
  length(array: Part): Sql
  /** Holds when the test does for a member of the array. */
  some(array: Part, test: (member: Part) => Sql): Sql
  /** What to join for a row with each member of an array, and that member. */
  members(array: Part): [source: Sql, member: Part]
  set(container: Part, key: string, inArray: boolean, json: Part): Sql
  remove(object: Part, key: string): Sql
  /** An expression that fails the statement when it is evaluated. */
  fail(json: Part): Sql
  /** Matches the message of that failure. */
  readonly failure: RegExp
}

/** A part of the rows that an index can give in order. */
export interface SortedPart {
  readonly form?: string
  /** Gets the query's conditions and the number of rows needed. */
  where(conditions: Part, size: Sql): Sql
  /** The first sort key, as it sorts within this part. Absent when it is the same in all its rows. */
  readonly order: Part | undefined
}

export interface Described extends Description {
  /** The dialect, where the server's flavour refines it. */
  readonly dialect?: Dialect
}

/** Everything in which SQL engines differ. */
export interface Dialect {
  readonly capabilities: Capabilities
  /** @param declared The types that services have given columns. */
  describe(
    catalog: Catalog,
    table: TableName,
    declared?: ReadonlyMap<string, FieldType>
  ): Promise<Described | undefined>
  /** Tells which of the tables with this name the connection would reach. */
  locate?(catalog: Catalog, table: TableName): Promise<string>
  /** A statement whose one value changes with every migration, if that is cheap enough to ask on each call. */
  schemaVersion?(catalog: Catalog, table: TableName): string
  /** Each column's `wireType`, at less cost than a description. */
  wireTypes?(catalog: Catalog, table: TableName, known: readonly Column[]): Promise<Map<string, number>>
  /** A condition that holds while the table has the columns that were described. */
  sameColumns?(table: string, description: Description): Sql

  /** A statement costs no round trip. */
  readonly inProcess?: boolean
  /** Reads and writes go through Knex's builders, and no statement is reused. */
  readonly needsBuilders?: boolean
  /** Starts a transaction that will write. */
  readonly begin?: string
  /** When to say `set transaction read only`. */
  readonly readOnly?: 'before begin' | 'after begin'
  /** Any column can hold any kind of value. */
  readonly looselyTyped?: boolean
  /** Which selects can lock their rows: all, those on one table, or none, because writers take turns. */
  readonly locks: 'any' | 'plain' | 'none'
  /** Makes a subquery lock what it reads, where it would otherwise read older rows than its statement. */
  readonly shareLock?: string
  /** A write can read its own table only through a copy. */
  readonly copiesWrittenTable?: boolean
  /** The planner turns no EXISTS into a join, so without a fitting index IN is the faster form. */
  readonly runsSubqueriesAsWritten?: boolean
  /** A write can pick its rows through a sorted, limited subquery. */
  readonly picksInWrite?: boolean
  /** An insert reports the first id that it generated, and an update the rows that it matched. */
  readonly reportsWrites?: boolean
  /** RETURNING may give the rows of an insert in any order. */
  readonly returnsUnordered?: boolean
  readonly upsert?: 'on conflict' | 'on duplicate key'
  readonly maxBindings: number
  /** The most data that one insert should carry. */
  readonly maxBytes?: number
  /**
   * The rest of a select, from its FROM, for the rows whose column is in one of a JSON list of ranges. It is for a
   * planner that does badly with many ranges in one condition.
   */
  inRanges?(list: Sql, field: SqlField, table: { from: string; alias: string }, conditions: Sql): Sql
  /** A limit that means none, for an offset on its own. */
  readonly noLimit: string
  /** With a bound limit, the engine plans a prepared statement anew each time. */
  readonly plansByLimit?: boolean
  /** A prepared statement may come to run by one plan for all its values. */
  readonly keepsPlans?: boolean
  readonly nullsHighest?: boolean
  /** The types whose values the driver does not deliver in their final form. */
  readonly decodes: readonly FieldType[]
  /** Operators on array columns. */
  readonly listOperators?: Readonly<Record<string, string>>
  readonly json?: JsonDialect
  readonly spelling?: Spelling

  escapeMarks(text: string): string
  encode(
    type: FieldType | undefined,
    column: Column | undefined,
    timezone: string
  ): (value: unknown) => unknown
  /** What is special about a field's values on this engine. */
  refine(field: SqlField, settings: TableSettings): Partial<SqlField>
  /** A statement to run in place of one that failed with this error, which has changed nothing. */
  remedy?(sql: string, error: unknown): string | undefined
  /** Holds when the condition is false or unknown. */
  negate(condition: Sql): Sql
  compare(subject: Subject, op: 'eq' | RangeOperator, operand: Getter): Sql
  compareVerbatim(field: SqlField, op: 'eq' | RangeOperator, value: Verbatim): Sql
  /** Holds when a column shows this boolean, however it is stored. */
  isBoolean(field: SqlField, value: boolean): string
  /** Holds for a stored value that shows as no value, if the column may have one. */
  showsNoValue?(field: SqlField): string | undefined
  /** `args` is given only under `needsBuilders`. */
  oneOf(subject: Subject, operands: Getter<readonly unknown[]>, args: Args | undefined): Sql
  like(subject: Subject, pattern: Getter<string>, ignoreCase: boolean): Sql
  readonly nativeIlike?: string
  increment(field: SqlField, amount: Getter): Sql
  /** What stands for a column's default in a row of an insert. */
  defaultValue(column: Column): string
  /** The type of an array of a column's values, where an insert can take each column as one. */
  arrayType?(column: Column): string | undefined
  /** An expression for a new value of a key, where an insert can do without RETURNING by asking for it first. */
  newKey?(column: Column): string | undefined
  /** True when a sort would carry this column along, however large its values are. */
  burdensSort?(column: Column): boolean
  /** False when a prepared statement would read a column otherwise than a plain one. */
  canPrepare?(columns: readonly Column[]): boolean
  /** One statement that updates, and if that matched a row selects it, in a transaction of its own. */
  updateAndRead?(update: Sql, select: Sql): Sql
  /** An insert of one row without values. */
  readonly defaultRow: string

  /** The expression by which a column sorts. */
  sortable(field: SqlField): string
  /** Makes a select sort by all of these fields' values, where the engine would look only at their start. */
  sortingWhole?(select: string, fields: readonly SqlField[]): string
  /** An expression that reads a column without loss, where the plain column would not. */
  output?(column: Column, ref: string): string | undefined
  /** A value as text that binds back to exactly that value. */
  asText(ref: string): string
  /** A text that is the same only for values that show alike, whatever the column's collation. */
  fingerprint?(ref: string): string
  asDouble(number: string): string
  /** A date as milliseconds since 1970. One without a zone is taken for UTC. */
  asTime?(field: SqlField): string
  /** The number of ascending edges that are not above a value, where the engine has a function for that. */
  placeAmong?(value: string, edges: readonly unknown[], isExact: boolean): Sql
  /** Absent when a cursor can go by the value that a record shows. */
  walk(field: SqlField, settings: TableSettings): Walk | undefined
  /** Compares a field's `exact` twin with the position of a cursor. */
  compareInWalk(twin: SqlField, op: 'eq' | RangeOperator, position: Getter, form?: string): Sql
  /** A quick test of the whole table. While it holds, a column that needs `sortedParts` sorts rightly as it is stored. */
  sortsAsStoredIf?(field: SqlField, from: string): string | undefined
  /** Splits a sorted read into parts, when an index on the first key cannot give the whole order. */
  sortedParts?(
    field: SqlField,
    direction: 1 | -1,
    from: string,
    mayLackValue: boolean
  ): SortedPart[] | undefined
}
