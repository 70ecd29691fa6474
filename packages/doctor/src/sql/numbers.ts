import { keepOrAccept, NATIVE, perColumn } from '../wording.js'
import { isNumber, type Check, type Facts } from './facts.js'

function gaveNumbers({ column, engine, values, options }: Facts): boolean {
  // `pg` gives a decimal as text, but the members of an array of them as numbers.
  if (engine === 'postgres') return Boolean(column.list)
  if (values.length > 0) return values.some(isNumber)
  return engine === 'sqlite' || (options.Model.client as { driverName: string }).driverName === 'mysql'
}

export const checkDecimal: Check = (facts) => {
  const { name, type, column, isUndecided } = facts
  if (type !== 'decimal' || !isUndecided || !gaveNumbers(facts)) return undefined
  return {
    code: 'decimal-string',
    severity: 'silent',
    message: 'Values came back as numbers, and now come back as strings, which `+` joins instead of adding.',
    remedy: column.list
      ? keepOrAccept(NATIVE, name, 'decimal[]')
      : keepOrAccept(perColumn('fields', name, 'number'), name, type)
  }
}

export const checkBigint: Check = ({ name, type, column, engine, values, isUndecided }) => {
  if ((type ?? 'integer') !== 'integer' || !isUndecided) return undefined
  if (engine === 'postgres' && column.sqlType === 'int8') {
    return {
      code: 'bigint-number',
      severity: 'silent',
      message:
        'Values came back as strings. They now come back as numbers, except those beyond 2^53, so `===` with a string stops matching.',
      remedy: column.list
        ? keepOrAccept(NATIVE, name, 'integer[]')
        : keepOrAccept(perColumn('fields', name, 'decimal'), name, 'integer')
    }
  }
  if (!values.some((value) => typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER))
    return undefined
  return {
    code: 'bigint-string',
    severity: 'silent',
    message:
      'This column holds values beyond 2^53. They came back as rounded numbers, and now come back as exact strings.',
    remedy: keepOrAccept(type ? perColumn('fields', name, 'number') : NATIVE, name, 'integer')
  }
}
