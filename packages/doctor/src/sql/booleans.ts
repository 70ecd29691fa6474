import { keepOrAccept, NATIVE, perColumn } from '../wording.js'
import { isNumber, type Check } from './facts.js'

const WORD = /^(t|f|true|false|y|n|yes|no|on|off)$/i

export const checkBoolean: Check = ({ name, type, column, engine, values, isUndecided }) => {
  if (engine === 'postgres' || type !== 'boolean' || !isUndecided) return undefined
  if (values.some((value) => isNumber(value) && Number(value) !== 0 && Number(value) !== 1)) {
    return {
      code: 'boolean-numbers',
      severity: 'data',
      message:
        'This boolean column holds other numbers than 0 and 1. They now come back as true, so a copy of such a record stores 1.',
      remedy: keepOrAccept(perColumn('fields', name, 'integer'), name, type)
    }
  }
  if (values.some((value) => typeof value === 'string' && WORD.test(value))) {
    return {
      code: 'boolean-words',
      severity: 'data',
      message:
        'This boolean column holds words, which came back as text and now come back as true and false. If it holds one pair of words only, true and false are stored as those, where they were stored as 1 and 0.',
      remedy: keepOrAccept(perColumn('fields', name, 'string'), name, type)
    }
  }
  // The app's `postProcessResponse` may have made booleans of them all along.
  if (values.length > 0 && values.every((value) => typeof value === 'boolean')) return undefined
  const before = column.sqlType.startsWith('bit') ? 'Buffers' : '0 and 1'
  return {
    code: 'boolean-form',
    severity: 'silent',
    message: `Values came back as ${before}, and now come back as false and true. Comparisons and permission rules that expect the old form stop matching.`,
    remedy: keepOrAccept(NATIVE, name, type)
  }
}
