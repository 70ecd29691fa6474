import http from 'node:http'
import https from 'node:https'
import { urlToHttpOptions } from 'node:url'
import { failure, type Untyped } from '@rachis/adapter-commons/kit'
import { answerError, connectionError } from './errors.js'

/** Options of Node's `request`. `timeout` is how many milliseconds Solr may stay silent. */
export interface RequestOptions extends Omit<https.RequestOptions, 'auth'> {
  auth?: string | { username: string; password: string }
}

export interface Request {
  /** For the URL. An array repeats its parameter. */
  params?: Record<string, unknown>
  /** The JSON body. */
  data?: unknown
  /** The request changes nothing, so it may be sent again when a kept-alive connection turns out to be closed. */
  repeatable?: boolean
  /** `_version_` is of no use to the caller, so it may come as a rounded number, which is faster. */
  roundsVersions?: boolean
}

export interface HttpClient {
  get(path: string, request?: Request): Promise<Untyped>
  post(path: string, request?: Request): Promise<Untyped>
}

// An idle connection is dropped well before Jetty would drop it.
const AGENT = { keepAlive: true, timeout: 15_000 }
const agents = { 'http:': new http.Agent(AGENT), 'https:': new https.Agent(AGENT) }

const STRING_OR_LONG = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=[:,[]\s*)-?\d{16,}(?![\d.eE])/g

const VERSION = '"_version_":'

/** True when no number but the documents' versions has more digits than a double can hold. */
function isLongOnlyInVersions(body: string): boolean {
  const long = /\d{16}/g
  for (let match; (match = long.exec(body));)
    if (!body.startsWith(VERSION, match.index - VERSION.length)) return false
  return true
}

/** Parses JSON, with integers that a number would round as strings. */
function parse(body: string, { roundsVersions }: Request): unknown {
  if (roundsVersions && isLongOnlyInVersions(body)) return JSON.parse(body)
  // Every document has a version, and this much is quick. Inside a string those quotes would be escaped.
  const text = body.replace(/"_version_":(\d+)/g, '"_version_":"$1"')
  if (!/[:,[]\s*-?\d{16}/.test(text)) return JSON.parse(text)
  return JSON.parse(
    text.replace(STRING_OR_LONG, (token) =>
      token[0] === '"' || Number.isSafeInteger(Number(token)) ? token : `"${token}"`
    )
  )
}

function queryString(path: string, params: Record<string, unknown> | undefined): string {
  if (!params) return ''
  const pairs: [string, string][] = []
  for (const [name, value] of Object.entries(params))
    for (const one of Array.isArray(value) ? value : [value])
      if (one !== undefined) pairs.push([name, String(one)])
  return pairs.length > 0 ? `${path.includes('?') ? '&' : '?'}${new URLSearchParams(pairs)}` : ''
}

/** A keep-alive client for Solr's JSON APIs. It fails with Feathers errors, and Solr's own is under `error[ERROR]`. */
export function solrClient(
  host: string,
  options: RequestOptions = {},
  logger?: (message: unknown) => unknown
): HttpClient {
  const url = URL.canParse(host) ? new URL(host) : undefined
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
    throw new Error("Solr's host must be a URL such as http://localhost:8983/solr")
  const base = url.pathname.replace(/\/$/, '')
  const { auth, timeout = 0, headers, ...rest } = options
  const { hostname, port, auth: inUrl } = urlToHttpOptions(url)
  const credentials = (typeof auth === 'object' ? `${auth.username}:${auth.password}` : auth) || inUrl
  const target = {
    // Node copies these options several times for each request, so they are kept few.
    protocol: url.protocol,
    hostname,
    port,
    agent: agents[url.protocol],
    ...rest,
    ...(credentials && { auth: credentials }),
    // Each request fills these in. Replacing a key of a copy is quicker than adding one.
    method: 'GET',
    path: '',
    headers: undefined
  }
  // A cache on the way must not answer for Solr, as the next read has to see a write.
  const forGet = { 'cache-control': 'no-cache', ...headers }
  const forPost = { 'content-type': 'application/json', ...headers }
  const transport = url.protocol === 'https:' ? https : http

  const send = (method: string, path: string, request: Request): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const body = request.data === undefined ? undefined : JSON.stringify(request.data)
      const fullPath = `${base}${path.replace(/[^!-~]+/g, encodeURIComponent)}${queryString(path, request.params)}`
      logger?.({ url: `${url.origin}${fullPath}`, data: body })
      const sent = transport.request({
        ...target,
        method,
        path: fullPath,
        headers: body === undefined && method === 'GET' ? forGet : forPost
      })
      if (timeout > 0)
        sent.setTimeout(timeout, () =>
          sent.destroy(Object.assign(new Error('timed out'), { code: 'ETIMEDOUT' }))
        )
      sent.on('error', (error: NodeJS.ErrnoException) => {
        const wasStale =
          sent.reusedSocket && error.code === 'ECONNRESET' && (request.repeatable ?? method === 'GET')
        if (wasStale) resolve(send(method, path, request))
        else reject(connectionError(error))
      })
      sent.on('response', (response) => {
        const chunks: Buffer[] = []
        response.on('data', (chunk: Buffer) => chunks.push(chunk))
        response.on('error', (error) => reject(connectionError(error)))
        response.on('end', () => {
          const text = (chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)).toString()
          if (response.statusCode! >= 300) return reject(answerError(response.statusCode!, text))
          try {
            resolve(parse(text, request))
          } catch (error) {
            reject(failure('internal', [], error))
          }
        })
      })
      sent.end(body)
    })

  return {
    get: (path, request = {}) => send('GET', path, request),
    post: (path, request = {}) => send('POST', path, request)
  }
}
