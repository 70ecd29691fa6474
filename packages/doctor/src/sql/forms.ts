import { keepOrAccept, NATIVE } from '../wording.js'
import type { Check } from './facts.js'

interface PgClient {
  readonly driver: { readonly types: { getTypeParser(type: number): (text: string) => unknown } }
}

/** `pg` parses only the arrays of built-in types. */
export const checkArray: Check = ({ name, type, column, options, isUndecided }) => {
  if (!column.list || !type || !isUndecided) return undefined
  const parse = (options.Model.client as PgClient).driver.types.getTypeParser(column.wireType!)
  if (Array.isArray(parse('{}'))) return undefined
  return {
    code: 'array-form',
    severity: 'silent',
    message: "Values came back as text such as '{a,b}', and now come back as arrays.",
    remedy: keepOrAccept(NATIVE, name, `${type}[]`)
  }
}

export const checkUuid: Check = ({ name, type, engine, values, isUndecided }) => {
  const isOtherForm = (value: unknown): boolean =>
    typeof value !== 'string' || /^[\da-f]{32}$|[A-F]/.test(value)
  if (engine !== 'sqlite' || type !== 'uuid' || !isUndecided || !values.some(isOtherForm)) return undefined
  return {
    code: 'uuid-form',
    severity: 'data',
    message:
      'This column holds UUIDs in upper case, without dashes or as bytes. They came back as stored, and now come back as lower-case text. A new one is stored in the form that all the others have, or else in lower case.',
    remedy: keepOrAccept(NATIVE, name, type)
  }
}
