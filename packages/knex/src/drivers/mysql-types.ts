// How `mysql` and `mysql2` turn the server's text into values.
import { plainInteger } from '@rachis/adapter-commons/kit'
import { EXTRA } from '../compile/sql.js'
import { wallClockReader, zoneOf } from '../dialects/clocks.js'
import { moduleOf, type Client, type Connection } from '../knex-internals.js'
import type { AppType, Column, Reading } from '../table/types.js'

interface MysqlField {
  readonly type: string
  readonly name: string
  readonly table: string
  readonly length: number
  readonly extendedFormat?: string | undefined
  string(encoding?: string): string | null
}

type TypeCast = (field: MysqlField, next: () => unknown) => unknown

interface Config {
  readonly typeCast?: boolean | TypeCast
  readonly dateStrings?: boolean | readonly string[]
  readonly decimalNumbers?: boolean
  readonly supportBigNumbers?: boolean
  readonly bigNumberStrings?: boolean
  readonly jsonStrings?: boolean
}

function configOf(client: Client, connection: Connection | undefined): Config {
  return (
    (connection as { config?: Config } | undefined)?.config ??
    (client.connectionSettings as Config | undefined) ??
    {}
  )
}

function isJson({ type, extendedFormat }: Omit<MysqlField, 'string'>): boolean {
  return type === 'JSON' || extendedFormat === 'json'
}

function isPromised(field: Omit<MysqlField, 'string'>): boolean {
  return isJson(field) || /^(DATE|DATETIME|TIMESTAMP|NEWDECIMAL|LONGLONG)$/.test(field.type)
}

const LEFT_TO_DRIVER = Symbol('left to the driver')

/** What an app's `typeCast` makes of a column's text. */
function cast(
  typeCast: TypeCast,
  { type, name, table, length, extendedFormat }: Omit<MysqlField, 'string'>,
  text: string | null
): unknown {
  const readers = {
    string: () => text,
    buffer: () => (text === null ? null : Buffer.from(text)),
    geometry: () => null
  }
  try {
    return typeCast({ type, name, table, length, extendedFormat, ...readers }, () => LEFT_TO_DRIVER)
  } catch (error) {
    return error
  }
}

/** The zone in which an app's `typeCast` reads wall-clock time, if it gives Dates in a fixed or the local one. */
function zoneFor(typeCast: TypeCast, field: Omit<MysqlField, 'string'>): string | undefined {
  const clocks = ['2021-01-02 12:00:00', '2021-07-02 12:00:00']
  const dates = clocks.map((clock) => cast(typeCast, field, clock))
  const [first] = dates
  if (!(first instanceof Date) || Number.isNaN(first.getTime())) return undefined
  return [zoneOf(clocks[0]!, first), 'local'].find((zone) =>
    clocks.every((clock, at) => Number(wallClockReader(zone)(clock)) === Number(dates[at]))
  )
}

/** True for a `typeCast` that gives what Rachis would, as the drivers' manuals suggest for `tinyint(1)` and `bit(1)`. */
function castsToBooleans({ typeCast }: Config, field: Omit<MysqlField, 'string'>): boolean {
  const stored = field.type === 'BIT' ? ['\0', '\x01'] : ['0', '1']
  return stored.every((text, at) => cast(typeCast as TypeCast, field, text) === Boolean(at))
}

/** The name of the app's setting that decides how a column is read, if there is one. */
function settingFor(config: Config, field: Omit<MysqlField, 'string'>): keyof Config | undefined {
  const { typeCast, dateStrings } = config
  const { type } = field
  if (typeof typeCast === 'function' && cast(typeCast, field, null) !== LEFT_TO_DRIVER) return 'typeCast'
  if (type === 'DATETIME' || type === 'TIMESTAMP')
    return (typeof dateStrings === 'object' ? dateStrings.includes(type) : dateStrings)
      ? 'dateStrings'
      : undefined
  if (type === 'NEWDECIMAL') return config.decimalNumbers ? 'decimalNumbers' : undefined
  if (type === 'LONGLONG')
    return config.supportBigNumbers && config.bigNumberStrings ? 'bigNumberStrings' : undefined
  return isJson(field) && config.jsonStrings ? 'jsonStrings' : undefined
}

export function appTypeOf(
  column: Column,
  table: string,
  client: Client,
  connection: Connection | undefined
): AppType | undefined {
  if (column.wireType === undefined) return undefined
  const type = moduleOf<{ Types: Record<number, string> }>(client).Types[Math.floor(column.wireType / 1024)]!
  const length = column.wireType % 2 === 1 ? 1 : Number(/\((\d+)/.exec(column.sqlType)?.[1] ?? 0)
  const field = {
    type,
    name: column.name,
    table,
    length,
    extendedFormat: column.type === 'json' ? 'json' : undefined
  }
  const config = configOf(client, connection)
  const setting = settingFor(config, field)
  // What an app's `typeCast` gives is unknown, and text is what it would be given.
  return (
    setting && {
      setting: `\`${setting}\``,
      differs: isPromised(field) || (column.type === 'boolean' && !castsToBooleans(config, field)),
      givesText: setting !== 'decimalNumbers',
      timezone:
        setting === 'typeCast' && column.zoneless ? zoneFor(config.typeCast as TypeCast, field) : undefined
    }
  )
}

export function makeTypeCast(
  client: Client,
  connection: Connection | undefined,
  { timezone, driverTypes }: Reading
): TypeCast {
  const readWallClock = wallClockReader(timezone)
  const config = configOf(client, connection)
  const appCast = typeof config.typeCast === 'function' ? config.typeCast : undefined
  const settings = driverTypes ? new Map<string, string | undefined>() : undefined

  return (field, next) => {
    const { type, name } = field
    const isApps = !name.startsWith(EXTRA)
    if (settings && isApps) {
      if (!settings.has(name)) settings.set(name, settingFor(config, field))
      const setting = settings.get(name)
      if (setting === 'typeCast') return appCast!(field, next)
      if (setting === 'dateStrings' || setting === 'bigNumberStrings') return field.string()
      if (setting === 'decimalNumbers') return numberIn(field)
    }
    if (isJson(field)) return field.string('utf8')
    if (type === 'DATE' || type === 'NEWDECIMAL') return field.string()
    if (type === 'LONGLONG' || type === 'DATETIME' || type === 'TIMESTAMP') {
      const text = field.string()
      return text && (type === 'LONGLONG' ? plainInteger(text) : (readWallClock(text) ?? text))
    }
    // `mysql2` has a parser of its own for these, which can be off in the last digit.
    const read = type === 'DOUBLE' || type === 'FLOAT' ? () => numberIn(field) : next
    return appCast && isApps ? appCast(field, read) : read()
  }
}

function numberIn(field: MysqlField): number | null {
  const text = field.string()
  return text === null ? null : Number(text)
}
