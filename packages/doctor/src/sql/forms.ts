import { keepOrAccept, NATIVE, perColumn } from '../wording.js'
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

/** In an array of any other type, such text is a BadRequest. */
export const checkArrayText: Check = ({ name, type, column, isDeclared }) => {
  if (!column.list || type !== 'string' || !/char|text/.test(column.sqlType) || isDeclared) return undefined
  return {
    code: 'array-text',
    severity: 'data',
    message:
      "Text such as '{a,b}' or '{}', in data or in a query, stood for a whole array. It now stands for one member.",
    remedy: `Pass arrays, and accept the change with ${perColumn('fields', name, 'string[]')}. To store such text as before, wrap it in \`knex.raw('?', [text])\`.`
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
