// How `mysql` and `mysql2` turn the server's text into values.
import { plainInteger } from '@rachis/adapter-commons/kit'
import { EXTRA } from '../compile/sql.js'
import { wallClockReader } from '../dialects/clocks.js'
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

/** Asks an app's `typeCast` about a column that has no value, to learn whether it passes that column on. */
function takesOver(
  typeCast: TypeCast,
  { type, name, table, length, extendedFormat }: Omit<MysqlField, 'string'>
): boolean {
  const nothing = (): null => null
  const field = {
    type,
    name,
    table,
    length,
    extendedFormat,
    string: nothing,
    buffer: nothing,
    geometry: nothing
  }
  try {
    return typeCast(field, () => LEFT_TO_DRIVER) !== LEFT_TO_DRIVER
  } catch {
    return true
  }
}

/** The name of the app's setting that decides how a column is read, if there is one. */
function settingFor(config: Config, field: Omit<MysqlField, 'string'>): keyof Config | undefined {
  const { typeCast, dateStrings } = config
  const { type } = field
  if (typeof typeCast === 'function' && takesOver(typeCast, field)) return 'typeCast'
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
  const setting = settingFor(configOf(client, connection), field)
  // What an app's `typeCast` gives is unknown, and text is what it would be given.
  return (
    setting && {
      setting: `\`${setting}\``,
      differs: isPromised(field),
      givesText: setting !== 'decimalNumbers'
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
