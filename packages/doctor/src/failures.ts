import { ERROR, type AdapterError } from '@rachis/adapter-commons'
import type { Finding } from './types.js'

/** A promise of a collection may never settle, and a view may take any time. */
const DEADLINE_S = 15

/** A failure that the doctor has worded itself. */
export class Obstacle extends Error {}

export function withDeadline<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const late = new Obstacle(`Its database did not answer within ${DEADLINE_S} seconds`)
    const timer = setTimeout(reject, DEADLINE_S * 1000, late)
    work.finally(() => clearTimeout(timer)).then(resolve, reject)
  })
}

/** A driver's message may quote a value or a password, so only its code is shown. Rachis's own messages are safe. */
function causeOf(error: unknown): string {
  if (error instanceof Obstacle) return error.message
  const failure = Object(error) as AdapterError
  const isOwn = failure.type === 'FeathersError' && typeof failure.data?.reason === 'string'
  if (isOwn && !failure[ERROR]) return failure.message
  const { codeName, code, name } = Object(failure[ERROR] ?? failure) as Record<string, unknown>
  const label = [codeName, code, name].find((text) => typeof text === 'string' && /^\w{1,50}$/.test(text))
  return `${isOwn ? failure.message : 'Reading it failed'} (${String(label ?? 'unknown error')})`
}

export function notInspected(error: unknown): Finding {
  return {
    code: 'not-inspected',
    severity: 'advice',
    message: `This service could not be inspected, so its differences are unknown. ${causeOf(error)}.`,
    remedy:
      "Check that the server is up, that the migrations have run and that the role may read the data. If the table is in a tenant's schema, give the service that `schema` for the doctor's run. Or leave the path out of `services`."
  }
}
