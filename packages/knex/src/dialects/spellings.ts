// Tests on the spelling of a text, for the engines that have regular expressions.
import { constant, sql, type Part, type Sql } from '../compile/sql.js'
import type { SpellingTests } from '../table/retyped.js'

const NUMERAL = '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]{1,3})?$'
const CLOCK = '[Tt ]([01][0-9]|2[0-3]):[0-5][0-9]'
const ZONE_NAME = '( [A-Z+-][A-Za-z0-9]*( m=[+][0-9.]+)?)?'
const ZONE = `([Zz]| UTC| ?[+ -]([01][0-9]|2[0-3])(:?[0-5][0-9])?${ZONE_NAME})?`
const DAY = 86_400_000

/** Matches what may follow the minutes of an instant. An offset changes none of that. */
function secondsOf(iso: string): string {
  const [seconds, millis] = [iso.slice(17, 19), iso.slice(20, 23)]
  const short = millis.replace(/0+$/, '')
  const fraction = `[.,](${short}0*|${millis}[0-9]*)`
  if (short !== '') return `:${seconds}${fraction}`
  return seconds === '00' ? `(:00(${fraction})?)?` : `:${seconds}(${fraction})?`
}

/**
 * @param operator The engine's operator for a regular expression.
 * @param toDouble Casts a numeral, without failing on one that no double can hold.
 */
export function spellingTests(
  operator: string,
  toDouble: (ref: string) => Part
): Omit<SpellingTests, 'asDouble'> {
  const matches = (ref: string, pattern: string): Sql => sql`${ref} ${operator} ${constant(pattern)}`
  const minutes = (text: Part, hoursAt: number, minutesAt: number): Sql =>
    sql`(cast(substr(${text}, ${String(hoursAt)}, 2) as decimal) * 60 + cast(substr(${text}, ${String(minutesAt)}, 2) as decimal))`
  return {
    numberIn: (ref) => sql`case when ${matches(ref, NUMERAL)} then ${toDouble(ref)} end`,
    hasDigits: (ref, digits) => matches(ref, `^[+-]?[0.]*${[...digits].join('[.]?')}[0.]*([eE].*)?$`),
    isInstant(ref, value) {
      const [iso, time] = [value.toISOString(), value.getTime()]
      const days = [-1, 0, 1].map((offset) => new Date(time + offset * DAY).toISOString().slice(0, 10))
      const written = days.filter((day) => /^\d/.test(day))
      const isCandidate = matches(ref, `^(${written.join('|')})${CLOCK}${secondsOf(iso)}${ZONE}$`)
      const day = sql`case substr(${ref}, 1, 10) when ${constant(days[0])} then -1440 when ${constant(days[1])} then 0 else 1440 end`
      const zone = sql`regexp_replace(substr(${ref}, 17), ${constant('^(:[0-9.,]*)?[^0-9]*')}, '')`
      const offset = minutes(sql`rpad(replace(${zone}, ':', ''), 4, '0')`, 1, 3)
      const sign = `case when substr(${ref}, 17) like '%-%' then -1 else 1 end`
      const inUtc = sql`${day} + ${minutes(ref, 12, 15)} - ${sign} * ${offset}`
      const wanted = String(value.getUTCHours() * 60 + value.getUTCMinutes())
      const bare = `^(${time < 0 ? '-' : ''}0*${Math.abs(time)}([.]0)?${time % DAY === 0 ? `|${days[1]}` : ''})$`
      return sql`(case when ${isCandidate} then ${inUtc} end = ${wanted} or ${matches(ref, bare)})`
    }
  }
}
