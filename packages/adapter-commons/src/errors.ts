import {
  BadRequest,
  Conflict,
  Forbidden,
  GeneralError,
  MethodNotAllowed,
  NotFound,
  Timeout,
  Unavailable,
  type FeathersError
} from '@feathersjs/errors'

/** The key under which an error keeps the driver's own. It is the symbol that `@feathersjs/knex` uses. */
export const ERROR: unique symbol = Symbol.for('@feathersjs/knex/error')

const CLASSES = {
  invalid: BadRequest,
  limit: BadRequest,
  unsupported: BadRequest,
  required: BadRequest,
  check: BadRequest,
  reference: BadRequest,
  forbidden: Forbidden,
  unique: Conflict,
  retry: Conflict,
  unavailable: Unavailable,
  timeout: Timeout,
  internal: GeneralError
}

/** Why a call failed. Each reason belongs to one error class. */
export type Reason =
  | 'invalid'
  | 'limit'
  | 'unsupported'
  | 'required'
  | 'check'
  | 'reference'
  | 'forbidden'
  | 'unique'
  | 'retry'
  | 'unavailable'
  | 'timeout'
  | 'internal'

/** The `data` of an adapter's error. Clients see it. */
export interface ErrorData {
  reason: Reason
  fields?: readonly string[]
  /** Ids that a failed multi write had already written, on engines that cannot undo it. */
  written?: readonly unknown[]
}

export interface ErrorDetails extends Omit<ErrorData, 'reason'> {
  /** The driver's error. Clients do not see it. */
  cause?: unknown
}

export type AdapterError = Omit<FeathersError, 'data'> & { data: ErrorData; [ERROR]?: unknown }

/** Makes the Feathers error for a reason. The message must hold no statement, host or stored value. */
export function adapterError(reason: Reason, message: string, details: ErrorDetails = {}): AdapterError {
  const { fields, written, cause } = details
  const data: ErrorData = { reason }
  if (fields?.length) data.fields = fields
  if (written) data.written = written
  const error: AdapterError = new CLASSES[reason](message, data)
  if (cause !== undefined) error[ERROR] = cause
  return error
}

/** True for a Feathers error. It tests by shape, as an app may have several copies of `@feathersjs/errors`. */
export function isFeathersError(error: unknown): error is FeathersError {
  return error instanceof Error && (error as FeathersError).type === 'FeathersError'
}

/**
 * The `data.reason` of an adapter's error, or `undefined` for any other error.
 *
 * @example
 * ```ts
 * reasonOf(failure('timeout')) // 'timeout'
 * ```
 */
export function reasonOf(error: unknown): Reason | undefined {
  return isFeathersError(error) ? (error.data as ErrorData | undefined)?.reason : undefined
}

/**
 * A caller's text as a message shows it: in quotes, and cut at 80 characters.
 *
 * @example
 * ```ts
 * throw invalid(`Unknown handler ${quoted('select')}`)
 * ```
 */
export function quoted(name: string): string {
  return `'${name.length > 80 ? `${name.slice(0, 80)}…` : name}'`
}

/**
 * A BadRequest for input that is wrong on every engine.
 *
 * @example
 * ```ts
 * throw invalid('$ttl takes a number of seconds', '$ttl')
 * ```
 */
export function invalid(message: string, field?: string): AdapterError {
  return adapterError('invalid', message, { fields: field === undefined ? undefined : [field] })
}

/**
 * A BadRequest for valid input that this engine cannot handle.
 *
 * @example
 * ```ts
 * throw unsupported('sorting by a list', 'tags') // This service does not support sorting by a list (field 'tags')
 * ```
 */
export function unsupported(what: string, field?: string): AdapterError {
  const fields = field === undefined ? undefined : [field]
  const place = field === undefined ? '' : ` (field ${quoted(field)})`
  return adapterError('unsupported', `This service does not support ${what}${place}`, { fields })
}

const MESSAGES: Record<Exclude<Reason, 'unique'>, string> = {
  invalid: 'The database refused a value or a name',
  limit: "The call is past one of the database's own limits",
  unsupported: 'The database can not do this',
  required: 'A required value is missing',
  check: 'A value breaks a check constraint',
  reference: 'The write breaks a reference between records',
  forbidden: "The database's privileges or policies do not allow this call",
  retry: 'The call collided with another transaction, and can be tried again',
  unavailable: 'The database is unavailable',
  timeout: 'The database did not answer in time',
  internal: 'The database failed to run the call'
}

/**
 * The error for a reason, in standard words. Use it for a driver's error, whose own message may contain statements
 * or stored values.
 *
 * @param about The fields, or their names, that collided or did not fit.
 * @param cause The driver's error. Clients do not see it. One that is a Feathers error already is returned as it is.
 *
 * @example
 * ```ts
 * throw failure('unique', ['email']) // Conflict: A record with the same 'email' already exists
 * ```
 */
export function failure(
  reason: Reason,
  about: readonly (string | { readonly name: string })[] = [],
  cause?: unknown
): AdapterError {
  if (isFeathersError(cause)) return cause
  const fields = about.map((field) => (typeof field === 'string' ? field : field.name))
  const names = fields.map(quoted)
  const message =
    reason === 'unique'
      ? `A record with the same ${names.join(' and ') || 'unique value'} already exists`
      : `${MESSAGES[reason]}${names.length > 0 ? `: ${names.join(', ')}` : ''}`
  return adapterError(reason, message, { fields, cause })
}

export function notFound(id: unknown): NotFound {
  const isComposite = typeof id === 'object' && id !== null && !('toHexString' in id) && !(id instanceof Date)
  return new NotFound(`No record found for id '${isComposite ? Object.values(id).join(',') : String(id)}'`)
}

export function multiNotAllowed(method: string): MethodNotAllowed {
  return new MethodNotAllowed(`Can not ${method} multiple entries`)
}
