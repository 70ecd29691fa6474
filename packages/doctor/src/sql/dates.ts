import { keepOrAccept, NATIVE } from '../wording.js'
import type { Check, Facts } from './facts.js'

/** A zone such as London's is UTC for only half of the year. */
function isUtc(zone = 'local'): boolean {
  if (zone !== 'local') return /^(Z|[+-]00:?(00)?)$/i.test(zone)
  const year = new Date().getFullYear()
  return [0, 6].every((month) => new Date(year, month, 15).getTimezoneOffset() === 0)
}

export const checkZone: Check = (facts) => {
  const { name, type, column, engine, options, timezone, isDeclared } = facts
  if (engine === 'sqlite' || type !== 'date' || column.type !== 'date' || facts.overridesApp) return undefined
  if (options.driverTypes && column.appType?.givesText) return undefined
  const accepted = column.list ? 'date[]' : type
  if (column.zoneless) {
    if (options.timezone !== undefined || isUtc(timezone)) return undefined
    return {
      code: 'date-zone',
      severity: 'data',
      message: `This column stores no zone, and the zone of the ${timezone === 'local' ? 'process' : 'connection'} is not UTC. A date given as text was stored with the time that it spelt. It is now taken for UTC, unless it has an offset, and is converted to that zone before it is stored.`,
      remedy: `Set ${NATIVE} to keep that. If the column holds UTC, set \`timezone: 'Z'\`, which also reads its rows as UTC. If the app writes only Dates, accept the change with \`timezone: '${timezone}'\`.`
    }
  }
  if (!facts.hasSessionZone || isDeclared) return undefined
  return {
    code: 'date-zone',
    severity: 'data',
    message:
      "A date given as text without an offset was taken in the database session's zone, which is not UTC. It is now taken for UTC.",
    remedy: keepOrAccept(NATIVE, name, accepted)
  }
}

function gaveDayText({ engine, values, options }: Facts): boolean {
  if (engine === 'sqlite') return values.every((value) => /^\d{4}-\d\d-\d\d$/.test(String(value)))
  const { connectionSettings } = options.Model.client as { connectionSettings?: { dateStrings?: unknown } }
  const dateStrings = connectionSettings?.dateStrings
  return Array.isArray(dateStrings) ? dateStrings.includes('DATE') : Boolean(dateStrings)
}

export const checkDay: Check = (facts) => {
  const { name, type, column, engine, isUndecided } = facts
  const isEmpty = engine === 'sqlite' && facts.values.length === 0
  if (type !== 'day' || !isUndecided || (gaveDayText(facts) && !isEmpty)) return undefined
  const onSqlite = isEmpty
    ? "A Date given as data was stored as milliseconds. It is now stored as its day in UTC, as 'YYYY-MM-DD'."
    : "This date column holds numbers or times of day, which came back as stored. They now come back as 'YYYY-MM-DD', and a write drops the time of day."
  return {
    code: 'date-day',
    severity: 'data',
    message:
      engine === 'sqlite'
        ? onSqlite
        : "Values came back as Dates at local midnight, and now come back as 'YYYY-MM-DD'. A Date given as data was stored as its local day, and is now stored as its day in UTC.",
    remedy: keepOrAccept(NATIVE, name, column.list ? 'day[]' : type)
  }
}

export const checkZeroDates: Check = (facts) => {
  const { name, type, engine, values, isUndecided } = facts
  if (engine !== 'mysql' || (type !== 'date' && type !== 'day') || !isUndecided) return undefined
  if (!values.some((value) => String(value).startsWith('0000-00-00'))) return undefined
  if (type === 'day' && gaveDayText(facts)) return undefined
  return {
    code: 'date-zero',
    severity: 'silent',
    message: `This column holds zero dates. They now come back as ${type === 'date' ? 'null' : 'text'}, whatever the driver made of them before.`,
    remedy: keepOrAccept(NATIVE, name, type)
  }
}
