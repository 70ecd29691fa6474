// Lets `rachis/live` keep a result current.
import { convert, NotImplemented } from '@feathersjs/errors'
import {
  isOutage,
  isTransient,
  UPDATES,
  type Result,
  type Row,
  type Subscribe,
  type Update
} from '@rachis/adapter-commons/live'
import type { Link } from './link.js'
import type { Host, Source } from './source.js'
import { backOff, type Timer } from './timers.js'

type Receivers = Map<string, (update: Update) => void>

const sockets = new WeakMap<object, Receivers>()
/** Keys must differ among all stores on a socket, also those of another copy of this code. */
const PREFIX = Math.random().toString(36).slice(2, 10)
let subscribed = 0

/** The one listener stays, as the server sends nothing more until it has an answer. */
function receiversOn({ socket }: Link): Receivers {
  let receivers = sockets.get(socket)
  if (receivers) return receivers
  sockets.set(socket, (receivers = new Map()))
  socket.on(UPDATES, (updates: readonly Update[], confirm: (unknownKeys: string[]) => void) => {
    confirm(updates.map(({ key }) => key).filter((key) => key.startsWith(PREFIX) && !receivers.has(key)))
    for (const update of updates) receivers.get(update.key)?.(update)
  })
  return receivers
}

const flushes = new WeakMap<Link, { keys: string[]; done: Promise<unknown> }>()

export class ByServer implements Source {
  result: Result | undefined
  error: Error | undefined
  /** The rows to which the server's next parts refer. */
  #base: readonly Row[] = []
  #byKey: Map<string | undefined, Row> | undefined
  #key = ''
  #end: (() => Promise<unknown>) | undefined
  /** The previous subscription has gone, so that it does not count against the server's limit. */
  #ended: Promise<unknown> = Promise.resolve()
  #failures = 0
  #timer: Timer | undefined

  constructor(
    private readonly host: Host,
    private readonly livePath: string
  ) {}

  held(key: string): Row | undefined {
    this.#byKey ??= new Map(this.result?.rows.map((row) => [this.host.records.keyOf(row), row]))
    return this.#byKey.get(key)
  }

  load(): void {
    const { link, call, records, pages } = this.host
    this.pause()
    if (link.isDown) return
    const key = `${PREFIX}.${++subscribed}`
    this.#key = key
    const receivers = receiversOn(link).set(key, (update) => this.#receive(update))
    const request: Subscribe = {
      key,
      path: call.path.replace(/:(\w+)/g, (step, name: string) =>
        String((call.params.route as Row | undefined)?.[name] ?? step)
      ),
      method: call.method,
      id: call.id,
      query: call.params.query ?? {},
      pages: pages === Infinity ? 'all' : pages,
      dataField: records.options.dataField ?? 'data'
    }
    const created = this.#ended.then(() =>
      receivers.has(key) ? link.call(this.livePath, 'create', [request], {}) : undefined
    )
    created.catch((error: Error) => receivers.has(key) && this.#refused(error))
    this.#base = []
    this.#end = async () => {
      receivers.delete(key)
      if ((await created) && !link.isDown) await link.call(this.livePath, 'remove', [key], {})
    }
  }

  extend(): void {
    this.load()
  }

  invalidate(): void {
    this.load()
  }

  adopt(result: Result): void {
    this.#show(result)
    this.load()
  }

  /** One request serves all queries that ask in one tick. */
  catchUp(): Promise<unknown> | undefined {
    const { link } = this.host
    if (!this.#end || !this.result) return undefined
    const flush = (): Promise<unknown> => {
      const { keys } = flushes.get(link)!
      flushes.delete(link)
      return link.call(this.livePath, 'patch', [null, { keys }], {}).catch(() => undefined)
    }
    if (!flushes.has(link)) flushes.set(link, { keys: [], done: Promise.resolve().then(flush) })
    flushes.get(link)!.keys.push(this.#key)
    return flushes.get(link)!.done
  }

  pause(): void {
    clearTimeout(this.#timer)
    if (this.#end) this.#ended = this.#end().catch(() => undefined)
    this.#end = undefined
  }

  close(): void {
    this.pause()
  }

  #receive({ result, error }: Update): void {
    const [base, host] = [this.#base, this.host]
    const isFirst = base.length === 0
    this.#failures = 0
    if (!result) {
      this.#base = []
      return this.#fail(convert(error))
    }
    const { parts, ...rest } = result
    const rows = parts.flatMap((part) =>
      Array.isArray(part) ? base.slice(part[0], part[0] + part[1]) : [part.row]
    )
    this.#base = isFirst ? host.records.reuse(rows, (key) => this.held(key)) : rows
    this.#show({ ...rest, rows: this.#base })
    this.error = undefined
    host.answered()
  }

  #refused(error: Error): void {
    const code = (error as { code?: number }).code
    if (isTransient(error) || code === 429)
      this.#timer = setTimeout(() => this.load(), backOff(++this.#failures))
    const isMissing = code === 404 && error.message.includes(`'${this.livePath}'`)
    this.#fail(
      isMissing ? new NotImplemented('`server: true` needs a server that has configured rachis/live') : error
    )
  }

  #fail(error: Error): void {
    const { host, result } = this
    this.error = error
    // Only the page that `loadMore` has asked for is refused.
    if (result && host.pages === result.pages + 1 && error.message.includes("'maxPages'")) {
      host.pages = result.pages
      this.load()
    } else if (!isOutage(error)) this.#show(undefined)
    host.answered()
  }

  #show(result: Result | undefined): void {
    this.result = result
    this.#byKey = undefined
  }
}
