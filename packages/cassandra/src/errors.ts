import type { Reason } from '@rachis/adapter-commons'
import { failure, isFeathersError } from '@rachis/adapter-commons/internal'

interface DriverError {
  name?: string
  message?: string
  code?: number | string
  isSocketError?: boolean
  innerErrors?: Record<string, DriverError>
}

/** By the code of the native protocol. */
const CODES = new Map<unknown, Reason>([
  [0x1000, 'unavailable'],
  [0x1001, 'unavailable'],
  [0x1002, 'unavailable'],
  [0x1100, 'timeout'],
  [0x1200, 'timeout'],
  // A lightweight transaction whose outcome is unknown.
  [0x1700, 'timeout'],
  [0x2200, 'invalid']
])

function reasonFor(error: DriverError): Reason {
  const { name, code, message = '', innerErrors = {} } = error
  if (name === 'NoHostAvailableError') {
    return Object.values(innerErrors).some((inner) => inner.name === 'AuthenticationError')
      ? 'internal'
      : 'unavailable'
  }
  if (error.isSocketError || /^E(CONN|PIPE)/.test(String(code)) || name === 'BusyConnectionError')
    return 'unavailable'
  if (name === 'OperationTimedOutError') return 'timeout'
  if (/^Socket was closed|^Connection.* closed/i.test(message)) return 'unavailable'
  if (/too (large|big)|longer than maximum|exceeds the limit/i.test(message)) return 'limit'
  // The model names a table or column that the database lacks.
  if (/does not exist|unconfigured table|Undefined column/i.test(message)) return 'internal'
  // The driver's encoders throw these for a value that does not fit.
  return name === 'TypeError' || name === 'RangeError' ? 'invalid' : (CODES.get(code) ?? 'internal')
}

export function errorHandler(error: unknown): never {
  throw isFeathersError(error) ? error : failure(reasonFor((error ?? {}) as DriverError), error)
}
