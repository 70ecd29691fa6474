import { adapterError, ERROR, type AdapterError, type Reason } from '@rachis/adapter-commons'
import { failure, reasonOf } from '@rachis/adapter-commons/kit'

/** An answer of Solr's that is no success. It is what `error[ERROR]` holds. */
class SolrError extends Error {
  constructor(
    readonly status: number,
    message: string
  ) {
    super(message)
    this.name = 'SolrError'
  }
}

const BY_STATUS = new Map<number, Reason>([
  [400, 'invalid'],
  [403, 'forbidden'],
  [409, 'unique'],
  [408, 'timeout'],
  [504, 'timeout'],
  [413, 'limit'],
  [414, 'limit'],
  [429, 'unavailable'],
  [502, 'unavailable'],
  [503, 'unavailable'],
  // The node's view of the cluster is outdated.
  [510, 'unavailable']
])

/** What one node of a cloud says when it cannot reach another. */
const NODE_LOST =
  /No live SolrServers|Connection (refused|reset|lost)|IOException|ClosedChannel|EOFException|Broken pipe|no servers hosting|No registered leader|Error trying to proxy|shutting down|Async exception|is closed|cancel_stream/i

export function forbidden(permission: string, cause?: unknown): Error {
  return adapterError(
    'forbidden',
    `This call needs the permission '${permission}', which the service's Solr user lacks`,
    { cause }
  )
}

/** Returns an error handler that names the permission which a refused request needs. */
export function lacksPermission(permission: string): (error: AdapterError) => never {
  return (error) => {
    throw reasonOf(error) === 'forbidden' ? forbidden(permission, error[ERROR]) : error
  }
}

export function answerError(status: number, body: string): Error {
  let message = `HTTP status code ${status}`
  try {
    const { error } = JSON.parse(body) as { error: { msg?: string; trace?: string } }
    message = error.msg ?? error.trace?.split('\n')[0] ?? message
  } catch {
    // A proxy's page, or Jetty's. The status is all that it says.
  }
  const cause = new SolrError(status, message)
  const missing = /missing (?:required|mandatory uniqueKey) field: ([\w.-]+)$/.exec(message)?.[1]
  if (missing) return failure('required', [missing], cause)
  if (/maxClauseCount|too many boolean|TooComplex|automaton is too large|immense term/i.test(message))
    return failure('limit', [], cause)
  if (status >= 404 && status !== 409 && NODE_LOST.test(message)) return failure('unavailable', [], cause)
  const unknown = /(?:undefined|unknown) field:? ["']?([\w.-]+)["']?$/.exec(message)?.[1]
  return failure(BY_STATUS.get(status) ?? 'internal', unknown ? [unknown] : [], cause)
}

export function connectionError(cause: NodeJS.ErrnoException): Error {
  if (cause.code === 'ETIMEDOUT') return failure('timeout', [], cause)
  return failure(
    /^E(CONN|PIPE|HOST|NET|NOTFOUND|AI_AGAIN)/.test(cause.code ?? '') ? 'unavailable' : 'internal',
    [],
    cause
  )
}
