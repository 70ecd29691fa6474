import { BadRequest } from '@feathersjs/errors'
import type { Middleware } from '@feathersjs/koa'

const MOST_BYTES = 1_000_000

function attempt<T>(problem: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw new BadRequest(`The body ${problem}: ${(error as Error).message}`)
  }
}

function parse(bytes: Buffer, isJson: boolean): unknown {
  const text = attempt('is not UTF-8', () => new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  if (isJson) return text ? attempt('is not valid JSON', () => JSON.parse(text) as unknown) : {}
  attempt('has an escape that is not UTF-8', () => text.match(/(%[\da-f]{2})+/gi)?.map(decodeURIComponent))
  return Object.fromEntries(new URLSearchParams(text))
}

/** Reads JSON and forms. The usual parser would answer bad JSON with a 500, and replace bytes that are no UTF-8. */
export const readBody: Middleware = async (context, next) => {
  const type = context.is('json', '+json', 'urlencoded')
  if (type === false && context.request.length) throw new BadRequest('The body must be JSON or a form')
  if (context.get('content-encoding')) throw new BadRequest('The body must not be compressed')
  const chunks: Buffer[] = []
  let size = 0
  if (type)
    for await (const chunk of context.req) if ((size += chunk.length) <= MOST_BYTES) chunks.push(chunk)
  if (size > MOST_BYTES) throw new BadRequest(`The body has more than ${MOST_BYTES} bytes`)
  Object.assign(context.request, { body: type ? parse(Buffer.concat(chunks), type !== 'urlencoded') : {} })
  await next()
}
