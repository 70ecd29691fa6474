import type { Field, FieldType, FieldTypes } from '@rachis/adapter-commons'
import type { RangeOperator } from '@rachis/adapter-commons/kit'
import type { Getter, Sql } from '../compile/sql.js'
import type { KnexAdapterOptions } from '../types.js'
import type { UnitName } from './date-units.js'

/** In the database's own spelling. */
export interface TableName {
  readonly name: string
  readonly schema: string | undefined
}

export interface Column {
  readonly name: string
  /** The engine's name for the type, in lower case. */
  readonly sqlType: string
  readonly type: FieldType | undefined
  readonly list?: boolean
  readonly nullable: boolean
  /** The engine computes it from other columns. */
  readonly generated?: boolean
  /** The engine counts it up. With `always` it accepts no other value. */
  readonly counter?: 'default' | 'always'
  readonly defaultSql?: string
  readonly range?: readonly [bigint, bigint]
  /** Digits after the point, of a decimal or of an instant's seconds. */
  readonly scale?: number
  /** The server is set to show floats with fewer digits than they have. */
  readonly rounded?: boolean
  /** An instant stored as wall-clock time. */
  readonly zoneless?: boolean
  /** The engine stores the current time in place of NULL, instead of refusing it. */
  readonly fillsNull?: boolean
  /** `select *` leaves it out, so records do not show it. */
  readonly hidden?: boolean
  /** The role lacks the privilege. */
  readonly unreadable?: boolean
  readonly unwritable?: boolean
  /** The role has its privileges column by column, so the table may have others that it cannot see. */
  readonly partlyGranted?: boolean
  /** Some index starts with it, or has it further on. */
  readonly indexed?: 'first' | 'later' | undefined
  /** An index of all rows starts with it, in its own collation, so any range of its values is found at once. */
  readonly isSeekable?: boolean
  /** For each index of all rows that has it, the columns before it. */
  readonly indexedAfter?: readonly (readonly string[])[]
  /**
   * Its dates, or the numbers in its text, are in the forms for which an index is asked. It is set only where an
   * index is at stake, and it ends as soon as another form is met.
   */
  regular?: boolean
  /** For an indexed text column: the type in `fields` for which its sample lets the index be used. */
  readonly usualAs?: FieldType | undefined
  /** Set with `usualAs`. */
  readonly extent?: Extent | undefined
  /** What a sample of its values has shown. */
  readonly forms?: Forms | undefined
  /** It needs `forms`, but this role sees none of its values, though the table may have some. */
  readonly unsampled?: boolean
  /** SQLite is older than 3.45, and knows no binary JSON. */
  readonly lacksJsonb?: boolean
  /** Its values are rows, for which `is null` would test the members. */
  readonly composite?: boolean
  /** Its character set, if that cannot hold every character. */
  readonly narrowCharset?: string | undefined
  /** The type for a cast. */
  readonly castType?: string
  readonly appType?: AppType | undefined
  /** The type as the driver reports it with a result, by which a migration is noticed. */
  readonly wireType?: number
}

/** Where the texts of a sample lie in their index. That decides how fast a search is, and not what it finds. */
export interface Extent {
  /** The sample was the whole table. */
  readonly isSmall: boolean
  /** The length of the longest numeral. */
  readonly longest: number
  /** Many texts lie among those that start with a plus or a point, as all do if the collation ignores these. */
  readonly hasOddStarts: boolean
  /** The years with which dates start, in order. */
  readonly years: readonly string[]
}

/** From the first value to just before the second. */
export type Range = readonly [from: string | number, before: string | number]

export interface Places {
  readonly ranges: readonly Range[]
  readonly texts?: readonly string[]
}

/** What a query wants of a column. */
export interface Asked {
  readonly equal: readonly unknown[]
  /** The operands of its ranges. */
  readonly edges: readonly unknown[]
  readonly sorts: boolean
}

/** How to find the stored values that a query by the usual spellings would miss. */
export interface RareSearch {
  /** Absent if they may be anywhere. */
  readonly places: Places | undefined
  /** A condition that rules out usual values. */
  readonly isRare: string
  /** Takes each such value. Without it, any of them ends `Column.regular`. */
  readonly note?: (stored: unknown) => void
}

/** How other programs have stored a type that the engine lacks. */
export interface Forms {
  /** The units of its numbers. Those outside their ranges are milliseconds. */
  readonly units?: readonly UnitName[]
  /** A number outside the units is no date either, as in a column of text such as `20210131`. */
  readonly isStrict?: boolean
  /** The form of all its dates, if they have one. */
  readonly dates?: UnitName | TextForm | undefined
  /** The words for false and true. */
  readonly words?: readonly [string, string] | undefined
  /** The digits to which numerals are filled with zeros, before and after the point. */
  readonly padding?: { readonly width: number; readonly places: number } | undefined
  readonly uuids?: 'upper' | 'binary' | 'hex' | 'upperHex' | undefined
}

export interface TextForm {
  /** Between the day and the time. Absent for days alone. */
  readonly separator?: string | undefined
  /** The digits after the seconds. `-1` leaves out the seconds too. */
  readonly digits: number
  /** A whole second has no digits after it, as Rails and Django write it. */
  readonly omitsZeros?: boolean
  /** Such as `'Z'`, `' +00:00'` or nothing. */
  readonly zone: string
}

/** A setting by which the app has told its driver how to read a column. */
export interface AppType {
  /** As a message names it. */
  readonly setting: string
  /** Without `driverTypes`, the app gets something else than it asked for. */
  readonly differs: boolean
  /** The app may get the column's text as it is. */
  readonly givesText: boolean
  /** The zone in which it reads wall-clock time. */
  readonly timezone?: string | undefined
}

export interface UniqueKey {
  readonly name: string
  readonly columns: readonly string[]
  readonly primary: boolean
  /** The condition of a partial index. The columns are unique only among the rows that meet it. */
  readonly where?: string | null | undefined
  /** Expressions are part of it besides the columns, or it is still being built. */
  readonly incomplete?: boolean
}

export type WriteKind = 'insert' | 'update' | 'delete'

/** What the database says about a table. */
export interface Description {
  readonly columns: readonly Column[]
  readonly keys: readonly UniqueKey[]
  /** The statements that take RETURNING. */
  readonly returning: readonly WriteKind[]
  /** Inserts are followed by changes that RETURNING does not show. */
  readonly changesAfterInsert?: boolean
  /** A trigger may change an inserted row first, or put it into an inheriting table, where RETURNING misses it. */
  readonly beforeInsert?: 'changes' | 'routes' | undefined
  /** Its rows cannot be locked: it is a view with triggers or rules, or the role may not update it. */
  readonly unlockable?: boolean
  /** It is a view that takes no writes. */
  readonly isReadOnly?: boolean
  /** Other tables inherit from it. Its keys do not cover their rows. */
  readonly inherited?: boolean
  /** Another call may see other rows, through row-level security or the conditions of a view. */
  readonly hidesRows?: 'by policy' | 'as view' | undefined
  /** It was costly to make, and a change of the schema is noticed without making it again. */
  readonly isLasting?: boolean
  /** Which table the name stood for, and for which role. See `Dialect.locate`. */
  readonly place?: string
  /** Another call may mean another table by the name, or have other privileges on it. */
  readonly varies?: boolean
  /** A cheap statement that gives a row once the sample behind `forms` is outdated. */
  readonly outdatedBy?: string | undefined
  /** The step of an auto-increment. */
  readonly counterStep?: number
  /** What `Dialect.sameColumns` compares. */
  readonly columnCount?: number
}

export type Codec = (value: unknown) => unknown

/** How an engine reads what a text spells. None of these expressions has a binding, or can use an index. */
export interface Spelling {
  /** Casts a decimal to a double. */
  asDouble(this: void, number: string): string
  /** The double that a text spells, or NULL. */
  numberIn(this: void, text: string): string
  /** The same with as many digits as the engine can compare. */
  exactNumberIn(this: void, text: string): string
  /** Holds for a numeral with just these digits between its leading and its trailing zeros. */
  hasDigits(text: string, digits: string): string
  /** Holds for digits without a zero in front, perhaps after a minus, and perhaps with a point among them. */
  isPlainNumeral(text: string): string
  /** Holds for a text with one character of each of these classes, such as `[0-9][.][0-9]`. */
  hasShape(text: string, classes: string): string
  /** The digits of `hasDigits`, for an engine whose `exactNumberIn` is no more than a double. */
  digitsIn?(this: void, text: string): string
  /** For the engines that have regular expressions. */
  readonly patterns?: {
    matches(this: void, text: string, pattern: string): string
    daysSince1970(this: void, day: string): string
  }
}

/** True for the texts for which an index is asked. */
export type UsualText = (stored: string) => boolean

/** The numbers or dates that a text column spells. */
export interface Meaning {
  /** A text as a number, or NULL. */
  of(this: void, text: string): string
  /** A range, if not by reading the operand as such a text. */
  readonly compare?: ((op: RangeOperator, operand: Getter) => Sql) | undefined
  /** It goes by the sample alone, so that a value that a walk meets cannot change the order of its next page. */
  readonly sortsAsText: boolean
}

/** What it takes to leave a stored value alone when a write gives the value that it shows. */
export interface Keeping {
  /**
   * With `writing`, that stores the same again. With `comparing` the statement can tell, by a condition. With
   * `reading`, the row is read first.
   */
  readonly by: 'writing' | 'comparing' | 'reading'
  /** A condition under which the row must be read after all. */
  readonly doubt?: string | undefined
  /** Picks out given values for which it must. */
  readonly readsFor?: (given: unknown) => boolean
  /** To change one path, the engine would write the whole text again, with other digits. */
  readonly rewritesText?: boolean | undefined
  /** Some stored values show as `null`, or become that in JSON. */
  readonly hidesValues?: boolean
}

/** How a cursor reads a column, and finds its place again, where the value that a record shows would not do. */
export interface Walk {
  /** The expression for the position. */
  readonly read: string
  readonly decode?: Codec
  /** What a walk sorts and compares, if not the column. */
  readonly by?: string | undefined
  /** Checks a cursor's value, and returns what to bind. A cursor may also hold the value that a record shows. */
  readonly convert: Codec
}

export interface SqlField extends Field {
  /** The column, qualified and quoted. */
  readonly ref: string
  /** Absent for a name in a custom builder that no known table explains. */
  readonly column: Column | undefined
  /** The column holds JSON, so `path` and the operand's kind decide what is compared. */
  readonly json: boolean
  /** Turns a converted value into what the driver binds. */
  readonly encode: Codec
  /** The same for a write, which follows the form that the column uses. */
  readonly store: Codec
  /** Further ways in which the column may hold a value that shows alike. */
  readonly spellings?: readonly { readonly type: FieldType; readonly encode: Codec }[] | undefined
  /** For the few operands that have one: a condition on stored values that show as the operand without equalling it. */
  readonly lookalikes?: ((operand: unknown) => Sql | undefined) | undefined
  /** What to look for in the column, given a value that the type refuses but another program may have stored. */
  readonly stray?: Codec | undefined
  readonly meaning?: Meaning | undefined
  /** For an indexed column whose conditions name only some spellings while it is `regular`. */
  readonly searchRare?: ((asked: Asked) => RareSearch | undefined) | undefined
  readonly keeping: Keeping
  /** The zone of a date that is stored without one. */
  readonly timezone?: string
  /** For a date that is stored in another unit than it shows: the least value that shows as this time or a later one. */
  readonly leastAt?: ((time: number) => unknown) | undefined
  /** How SQLite holds this date. */
  readonly forms?: Forms | undefined
  /** Set on the `exact` twin of a field. */
  readonly walk?: Walk
  /** Turns what the driver read from the column into what records hold. Absent when they are the same. */
  readonly decode: ((value: unknown) => unknown) | undefined
  /** Parses a JSON column that the driver delivers as text. */
  readonly decodeJson?: Codec | undefined
  readonly exact?: SqlField | undefined
  /** For the field of a related record: the joins that lead to it. */
  readonly joins?: readonly Sql[]
}

/** The options that change how values travel. */
export interface Reading {
  readonly native: boolean
  readonly timezone: string
  readonly driverTypes: boolean
  /** Absent when the app has not decided. */
  readonly prepare: boolean | undefined
}

/** The options that change how a table is read and written. */
export interface TableSettings extends Reading {
  readonly fields: FieldTypes | undefined
  readonly extendedOperators: Readonly<Record<string, string>> | undefined
  readonly only: boolean
  readonly returning: boolean
  readonly storeDatesAs: KnexAdapterOptions['storeDatesAs']
  /** What the app's `wrapIdentifier` and `postProcessResponse` are told in this call. */
  readonly queryContext: unknown
}
