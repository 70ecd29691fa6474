// A column as one service sees it: its type, and how its values travel.
import type { FieldType } from '@rachis/adapter-commons'
import { tryConvert } from '@rachis/adapter-commons/kit'
import type { Dialect } from '../dialects/dialect.js'
import { listDecoder } from '../drivers/pg-types.js'
import type { Client } from '../knex-internals.js'
import { unstorableJson } from './json-strays.js'
import { declaredType } from './names.js'
import { numeralOf } from './numerals.js'
import { inColumnsForm } from './retyped-forms.js'
import { isInMixedCase, watching } from './retyped.js'
import type { Codec, Column, Keeping, SqlField, TableSettings, Walk } from './types.js'
import { decoderFor, decodeUuid, encoderFor, unpadded } from './values.js'
import { Verbatim } from './verbatim.js'

/** What a field needs of its table. */
interface Owner {
  readonly client: Client
  readonly dialect: Dialect
  readonly settings: TableSettings
  appName(stored: string): string
  /** Returns the converted form of a value that the field's type refuses, if the column is known to hold it. */
  admitted(field: SqlField, value: unknown): unknown
}

/** Under `semantics: 'native'` only these are converted; other values pass as the app gives them. */
const PLAIN_TYPES: ReadonlySet<FieldType | undefined> = new Set([
  'string',
  'integer',
  'number',
  'boolean',
  'json'
] as const)

const WRITING: Keeping = { by: 'writing' }
const READING: Keeping = { by: 'reading', hidesValues: true }

const CLOCK_TEXT = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d{1,6})?$/
const INSTANT_TEXT = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d{1,6})?[+-][\d:]{2,8}$/

export function asScalar(value: unknown): unknown {
  return typeof value === 'string' || typeof value === 'number' || value instanceof Date ? value : undefined
}

/** Adds the twin through which cursors see a field. */
export function withWalk(field: SqlField, walk: Walk | undefined): SqlField {
  // The name is part of a statement's shape, which differs from that of a condition on the field itself.
  const name = `${field.name}\0`
  if (field.json) {
    // Whatever type the app has given a path, other programs may have put any kind of value there.
    const anyKind: Walk = { read: field.ref, convert: asScalar }
    // Under `semantics: 'native'` a record may show the JSON as text, which is no position.
    const parse = field.decode ?? field.decodeJson
    // SQLite lets the column hold bytes, which have no position either.
    const decode: Codec | undefined =
      parse && ((stored) => (stored instanceof Uint8Array ? {} : parse(stored)))
    return {
      ...field,
      exact: { ...field, name, type: 'json', list: false, convert: undefined, decode, walk: anyKind }
    }
  }
  if (!walk) return field
  const encode: Codec = (value) => (value instanceof Verbatim ? value.stored : value)
  const { convert, decode } = walk
  return { ...field, exact: { ...field, name, type: 'string', list: false, convert, encode, decode, walk } }
}

/** A name that no table explains: the engine resolves it, or refuses it. */
export function unknownField({ dialect, settings }: Owner, name: string, ref: string, key: string): SqlField {
  const { type } = declaredType(settings.fields, name)
  const encode = encoderFor(type, undefined, dialect, settings)
  const field = { name, key, path: [], type, ref, column: undefined, json: false, encode, decode: undefined }
  const walk = type ? undefined : { read: dialect.asText(ref), convert: asScalar }
  return withWalk({ ...field, store: encode, keeping: WRITING }, walk)
}

/** A UUID in a column of another type may be there in either case, without dashes, or as its 16 bytes. */
function uuidForms({ column, encode }: SqlField, isLoose: boolean): Partial<SqlField> {
  const spelt =
    (spell: (uuid: string) => unknown): Codec =>
    (value) =>
      typeof value === 'string' ? spell(value) : encode(value)
  const upper = spelt((uuid) => uuid.toUpperCase())
  const binary = spelt((uuid) => Buffer.from(uuid.replaceAll('-', ''), 'hex'))
  const isBinary = !isLoose && column!.type === 'binary' && /\(16\)/.test(column!.sqlType)
  // Django's form, on SQLite and MySQL.
  const sampled = column!.forms?.uuids
  const isHex = sampled === 'hex' || sampled === 'upperHex' || /^char\(32\)/i.test(column!.sqlType)
  const hex = spelt((uuid) => uuid.replaceAll('-', ''))
  const upperHex = spelt((uuid) => uuid.replaceAll('-', '').toUpperCase())
  const withDashes: Codec = (value) =>
    decodeUuid(typeof value === 'string' && /^[\da-f]{32}$/i.test(value) ? Buffer.from(value, 'hex') : value)
  const spellings = [
    ...(isHex ? [hex, upperHex].map((encode) => ({ type: 'string' as const, encode })) : []),
    { type: 'string' as const, encode: upper },
    ...(isLoose || column!.type === 'binary' ? [{ type: 'binary' as const, encode: binary }] : [])
  ]
  const form = isBinary ? 'binary' : isHex && sampled !== 'upperHex' ? 'hex' : sampled
  return {
    spellings,
    store: form ? { upper, binary, hex, upperHex }[form] : encode,
    ...(isHex && { decode: withDashes }),
    keeping: { by: 'comparing', readsFor: isInMixedCase, hidesValues: isLoose }
  }
}

/** A decimal that the app reads as a number shows with fewer digits than it may have. */
function parsedDecimal({ dialect, settings }: Owner, field: SqlField): Partial<SqlField> {
  if (field.type !== 'decimal' || field.list || field.column!.appType!.givesText) return {}
  const { lookalikes } = dialect.refine({ ...field, type: 'number' }, settings)
  return {
    lookalikes: (value) => (numeralOf(Number(value)) === value ? lookalikes?.(Number(value)) : undefined)
  }
}

/** An instance of the app's own class, such as one for money, as the value that it stands for. */
function plainValueOf(given: unknown): unknown {
  if (typeof given !== 'object' || given instanceof Date || given instanceof Uint8Array) return given
  const { toJSON, toPostgres } = given as Record<string, unknown>
  if (typeof toJSON === 'function') return toJSON.call(given)
  return typeof toPostgres === 'function' ? toPostgres.call(given, (inner: unknown) => inner) : given
}

/** Under `driverTypes` the app's setting reads the column, so what it gives must be taken back as well. */
function readByApp(owner: Owner, field: SqlField): Partial<SqlField> {
  const { givesText } = field.column!.appType!
  const plain = { ...field, convert: undefined }
  const convert: Codec = (given) => {
    const value = field.json ? given : plainValueOf(given)
    if (!givesText || typeof value !== 'string') return tryConvert(plain, value)
    const isDateText =
      field.type === 'date' &&
      (CLOCK_TEXT.test(value) || (!field.column!.zoneless && INSTANT_TEXT.test(value)))
    return isDateText && tryConvert(plain, value) ? new Verbatim(value) : tryConvert(plain, value)
  }
  return {
    ...parsedDecimal(owner, field),
    decode: undefined,
    keeping: READING,
    convert: field.type === undefined ? field.convert : convert
  }
}

/** The field of a column, before the dialect has had its say. */
function plainField(
  owner: Owner,
  column: Column,
  ref: string,
  type: FieldType | undefined,
  decodes: boolean
): SqlField {
  const { client, dialect, settings } = owner
  const appType = settings.driverTypes ? column.appType : undefined
  const timezone = appType?.timezone ?? settings.timezone
  const encode = encoderFor(type, column, dialect, {
    native: settings.native || Boolean(appType?.givesText),
    timezone
  })
  return {
    name: owner.appName(column.name),
    key: column.name,
    path: [],
    type,
    list: column.list,
    required: !column.nullable,
    readOnly: column.generated,
    range: column.range,
    ref,
    column,
    json: (type === 'json' || column.type === 'json') && !column.list && dialect.json !== undefined,
    timezone,
    encode,
    store: encode,
    decode: !decodes ? undefined : column.list ? listDecoder(client) : decoderFor(type, column, dialect),
    decodeJson: type === 'json' && !appType ? decoderFor(type, column, dialect) : undefined,
    keeping: WRITING
  }
}

export function columnField(owner: Owner, column: Column, ref: string): SqlField {
  const { settings } = owner
  const declared = [owner.appName(column.name), column.name]
    .map((name) => declaredType(settings.fields, name))
    .find(({ type }) => type)
  if (!declared?.list || column.type !== 'json' || column.list)
    return typedField(owner, column, ref, declared?.type)
  // The column is JSON as a whole, and the type is that of its members.
  return { ...typedField(owner, column, ref, 'json'), ...declared }
}

function typedField(owner: Owner, column: Column, ref: string, given: FieldType | undefined): SqlField {
  const { dialect, settings } = owner
  const isRaw = settings.native && !given
  const type = given ?? (isRaw && !PLAIN_TYPES.has(column.type) ? undefined : column.type)
  const plain = plainField(owner, column, ref, type, !isRaw)
  let field: SqlField = { ...plain, ...dialect.refine(plain, settings) }

  const { appType } = column
  const isRetyped = type !== column.type
  if (type === 'uuid' && (isRetyped || dialect.looselyTyped) && !column.list)
    field = { ...field, ...uuidForms(field, dialect.looselyTyped ?? false) }
  else if (type === 'boolean' && isRetyped) field = { ...field, keeping: { by: 'comparing' } }
  else if (isRetyped && !field.forms)
    field = { ...field, keeping: { ...READING, rewritesText: field.keeping.rewritesText } }
  if (isRetyped && !dialect.looselyTyped && !column.list)
    field = { ...field, ...inColumnsForm(field, settings) }
  if (field.json && !settings.native) field = { ...field, stray: unstorableJson }
  field = { ...field, ...watching(field, dialect) }
  const { decode } = field
  if (decode && isRetyped && column.sqlType === 'bpchar' && !column.list)
    field = { ...field, decode: (stored) => decode(unpadded(column, stored)) }
  if (isRaw && type === 'boolean') field = { ...field, keeping: WRITING }
  if (appType && settings.driverTypes && !isRaw) field = { ...field, ...readByApp(owner, field) }
  else if (appType && (isRaw || (!appType.differs && type !== column.type)))
    field = { ...field, keeping: READING }

  const takesNumbers = isRaw && type === 'boolean' && dialect.decodes.includes('boolean')
  const withoutFallback = field
  const fallback: Codec = (value) =>
    takesNumbers && /^-?\d{1,15}$/.test(String(value))
      ? new Verbatim(Number(value))
      : owner.admitted(withoutFallback, value)
  return withWalk(
    field.stray || takesNumbers ? { ...field, fallback } : field,
    field.json ? undefined : dialect.walk(field, settings)
  )
}
