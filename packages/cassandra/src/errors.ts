import { adapterError, type Reason } from '@rachis/adapter-commons'
import { failure } from '@rachis/adapter-commons/kit'
import { nameOfLevel } from './levels.js'

interface DriverError {
  name?: string
  message?: string
  code?: number | string
  isSocketError?: boolean
  consistencies?: number
  required?: number
  alive?: number
  innerErrors?: Record<string, DriverError>
}

/** By the code of the native protocol. */
const CODES = new Map<unknown, Reason>([
  [0x1000, 'unavailable'],
  [0x1001, 'unavailable'],
  [0x1002, 'unavailable'],
  // A replica failed while it was being asked.
  [0x1300, 'unavailable'],
  [0x1500, 'unavailable'],
  [0x2100, 'forbidden'],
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

function tooFewReplicas(error: DriverError): Error | undefined {
  const refusal = [error, ...Object.values(error.innerErrors ?? {})].find(({ code }) => code === 0x1000)
  if (!refusal) return undefined
  const level = nameOfLevel(refusal.consistencies)
  // For a lightweight transaction the server names the quorum that its serial level stands for.
  const remedy = /serial|quorum/i.test(level ?? '')
    ? 'See the option `consistency`. A lightweight transaction always needs a majority: see `serialConsistency` and `conditionalWrites`'
    : 'See the option `consistency`'
  const message = `Too few replicas are up for the consistency level ${level}: ${refusal.alive} of the ${refusal.required} that it needs. ${remedy}`
  return adapterError('unavailable', message, { cause: error })
}

export function errorHandler(cause: unknown): never {
  const error = (cause ?? {}) as DriverError
  // A scan that meets too many tombstones fails on its replicas each time, so that is no outage.
  const isLimit = /TOMBSTONES|READ_SIZE/.test(error.message ?? '')
  throw tooFewReplicas(error) ?? failure(isLimit ? 'limit' : reasonFor(error), [], cause)
}
