import { adapterError, ERROR, type AdapterError, type Reason } from '@rachis/adapter-commons'
import { failure } from '@rachis/adapter-commons/kit'

interface DriverError {
  name?: string
  message?: string
  code?: number | string
  keyPattern?: object
}

/** By the server's code. */
const CODES: readonly (readonly [Reason, readonly number[]])[] = [
  ['unique', [11000, 11001]],
  ['check', [121]],
  // Write conflict, lock timeout, no such transaction, temporarily unavailable, a snapshot too old for the call.
  ['retry', [112, 24, 251, 365, 239, 246]],
  ['timeout', [50, 64, 89, 262]],
  // Unreachable, shutting down, stepping down or no longer primary.
  ['unavailable', [6, 7, 91, 133, 134, 189, 9001, 11601, 10107, 11600, 11602, 13435, 13436]],
  // A document, a sort or a transaction that is too large or too deep.
  ['limit', [15, 257, 290, 292, 334, 388, 10334, 17419, 17420, 16945]],
  // A value, path, operator or pattern that the server cannot use.
  [
    'invalid',
    [2, 9, 14, 27, 28, 40, 52, 53, 56, 57, 66, 168, 241, 291, 15998, 16410, 16412, 16755, 31250, 51091, 51108]
  ]
]

const NAMES: readonly (readonly [Reason, RegExp])[] = [
  ['timeout', /Timeout/],
  [
    'unavailable',
    /Network|ServerSelection|PoolCleared|PoolClosed|TopologyClosed|NotConnected|ServerClosed|ClientClosed/
  ],
  ['invalid', /^BSON/]
]

function reasonFor({ name = '', code, message = '' }: DriverError): Reason {
  // What the serialiser throws when a command outgrows its buffer.
  if (
    code === 'ERR_OUT_OF_RANGE' ||
    /^object to insert too large|^Resulting document after update is larger/.test(message)
  )
    return 'limit'
  const byCode = CODES.find(([, codes]) => codes.includes(Number(code)))
  return (byCode ?? NAMES.find(([, pattern]) => pattern.test(name)))?.[0] ?? 'internal'
}

/** Turns a driver's error into a Feathers error that is safe to show to a client. */
export function translateError(cause: unknown): Error {
  // A bulk write wraps a network error in one of its own.
  const inner = (cause as { errorResponse?: unknown } | undefined)?.errorResponse
  const error = (inner instanceof Error ? inner : (cause ?? {})) as DriverError
  if (error.name?.startsWith('Mongo') && /time-?series/i.test(error.message ?? '') && error.code !== 2) {
    const message =
      'This service does not support this write on a time series collection. MongoDB changes one only by conditions on its metaField, with `bulk: true` in params'
    return adapterError('unsupported', message, { cause })
  }
  const reason = reasonFor(error)
  if (reason !== 'unique') return failure(reason, [], cause)
  const first = / dup key: \{ ([^:]+):/.exec(error.message ?? '')?.[1]
  return failure(reason, error.keyPattern ? Object.keys(error.keyPattern) : first ? [first] : [], cause)
}

/** Throws the Feathers error for an error of the driver's. The original is under `error[ERROR]`. */
export function errorHandler(error: unknown): never {
  throw translateError(error)
}

/** Tests a label of the driver's, also on an error that has been translated or wrapped. */
export function hasLabel(error: unknown, label: string): boolean {
  const cause = ((error as AdapterError | undefined)?.[ERROR] ?? error) as Labelled | undefined
  return [cause, cause?.errorResponse].some((one) => one?.errorLabels?.includes(label))
}

interface Labelled {
  readonly errorLabels?: readonly string[]
  readonly errorResponse?: Labelled
}
