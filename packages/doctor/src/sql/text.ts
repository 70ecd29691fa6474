import { NATIVE, perColumn } from '../wording.js'
import { holdsText, type Check, type Facts } from './facts.js'
import { TEXT_LENGTH } from './sample.js'

/** True for the JSON of an object or an array. Of a long text only the start has been read. */
function isJsonText(value: unknown): boolean {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return false
  if (value.length >= TEXT_LENGTH && /^\s*(\[\s*)*(\{\s*"[^"]*"\s*:|\[\s*("|-?[\d.]+\s*,))/.test(value))
    return true
  try {
    JSON.parse(value)
    return true
  } catch {
    return false
  }
}

function gaveJsonText({ engine, values, options }: Facts): boolean {
  const { driverName } = options.Model.client as { driverName: string }
  return engine === 'sqlite' || driverName === 'mysql' || values.some(isJsonText)
}

export const checkJson: Check = (facts) => {
  const { name, column, options, isDeclared } = facts
  // With a driver that is set to give JSON as text, `driverTypes` is the remedy.
  if (column.type !== 'json' || isDeclared || options.semantics === 'native' || column.appType?.givesText)
    return undefined
  const reading = gaveJsonText(facts) ? ' Values came back as text, and now come back parsed.' : ''
  return {
    code: 'json-text',
    severity: 'data',
    message: `Text given as data, such as the result of \`JSON.stringify\`, was stored as the JSON that it spelt. It is now stored as a JSON string.${reading}`,
    remedy: `Set ${NATIVE} to keep that. Or pass the values themselves, and accept the change with ${perColumn('fields', name, column.list ? 'json[]' : 'json')}.`
  }
}

export const checkJsonInText: Check = (facts) => {
  const { name, values, isDeclared } = facts
  const texts = values.filter((value) => value !== '')
  if (!holdsText(facts) || isDeclared || texts.filter(isJsonText).length <= texts.length / 2) return undefined
  return {
    code: 'json-in-text',
    severity: 'advice',
    message:
      'This text column holds JSON. An object given as data, which some drivers stored as JSON text, is now a BadRequest.',
    remedy: `Set ${perColumn('fields', name, 'json')} to store objects, which then also come back parsed. If the app calls \`JSON.stringify\` itself, nothing changes: say so with ${perColumn('fields', name, 'string')}.`
  }
}

export const checkCase: Check = (facts) => {
  const { type, engine, options, ignoresCase } = facts
  if (type !== 'string' || !holdsText(facts) || options.semantics === 'native') return undefined
  const remedy = `Set ${NATIVE} to keep that, or use \`$ilike\` in your queries.`
  const message = '`$like` and `$notlike` ignored case here, and now respect it.'
  if (ignoresCase) {
    return {
      code: 'collation-case',
      severity: 'silent',
      message: `${message} Equality and sorting follow the column's collation, so they still ignore case.`,
      remedy
    }
  }
  // SQLite's LIKE ignores case under any collation.
  return engine === 'sqlite' ? { code: 'like-case', severity: 'silent', message, remedy } : undefined
}
