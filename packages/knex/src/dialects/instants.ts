import type { RangeOperator } from '@rachis/adapter-commons/kit'
import { bind, sql, SYMBOLS, type Getter, type Sql } from '../compile/sql.js'
import type { Subject } from './dialect.js'
import { extremes, operand } from './standard.js'

/** True for a column that keeps microseconds, which no operand has. */
export function isFinerThanOperands({ type, field }: Subject): boolean {
  return type === 'date' && field.column?.type === 'date' && !field.list && (field.column.scale ?? 0) > 3
}

function endOfMillisecond({ encode }: Subject, get: Getter): Sql {
  return bind((args) => (encode(get(args)) as string).replace(/\.\d{3}/, '$&999'))
}

/** Compares at milliseconds by widening the operand, which unlike rounding the column keeps its index. */
export function compareAtMilliseconds(subject: Subject, op: 'eq' | RangeOperator, get: Getter): Sql {
  const [start, end] = [operand(subject, get), endOfMillisecond(subject, get)]
  if (op === 'eq') return sql`${subject.sql} between ${start} and ${end}`
  return sql`${subject.sql} ${SYMBOLS[op]} ${op === 'gt' || op === 'lte' ? end : start}`
}

/** The range that holds a list of instants, for the index that a test on the rounded column cannot use. */
export function spanOf(subject: Subject, operands: Getter<readonly unknown[]>): Sql {
  const first = operand(subject, (args) => extremes(operands(args) as Date[])[0])
  const last = endOfMillisecond(subject, (args) => extremes(operands(args) as Date[])[1])
  return sql`${subject.sql} between ${first} and ${last}`
}
