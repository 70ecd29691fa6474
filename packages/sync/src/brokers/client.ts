import { createRequire } from 'node:module'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Untyped } from '@rachis/adapter-commons/kit'
import type { Link, Signals } from '../types.js'
import { Calls } from './heartbeat.js'

export const RETRY_MS = 500
const OPENING_MS = 30_000
const CLOSING_MS = 2000

/** The first version that works, where the peer range has older ones. */
const NEEDED: Readonly<Record<string, string>> = {
  // Older ones do not tell whether they are connected.
  redis: '4.1.1',
  // Older ones overflow the stack on the first thing that they read, since Node 18.
  nats: '2.6.1'
}

/** Why the installed version of a client cannot be used, if it cannot. */
export function refusalOf(name: string): Error | undefined {
  const needed = NEEDED[name]
  if (!needed) return undefined
  try {
    const { version } = createRequire(import.meta.url)(`${name}/package.json`) as { version: string }
    if (version.localeCompare(needed, 'en', { numeric: true }) >= 0) return undefined
    return new Error(`Sync needs ${name} ${needed} or later, and found ${name} ${version}`)
  } catch {
    // It is missing, or new enough to hide its manifest.
    return undefined
  }
}

/** Loads the first of these clients that is installed in a version that works. */
export function loadClient(...names: string[]): Untyped {
  const load = createRequire(import.meta.url)
  const refusals = names.map(refusalOf)
  for (const name of names.filter((_, index) => !refusals[index])) {
    try {
      return load(name)
    } catch (error) {
      if (!(error as Error).message.startsWith(`Cannot find module '${name}'`)) throw error
    }
  }
  throw refusals.find(Boolean) ?? new Error(`Sync over this broker needs its client: npm install ${names[0]}`)
}

/** One connection. `lost` resolves, with the cause, when it can no longer be used. */
export interface Session extends Link {
  readonly lost: Promise<unknown>
  readonly readyValue?: unknown
}

/** A broker may accept a connection and then say nothing. */
function openInTime(open: () => Promise<Session>): Promise<Session> {
  return new Promise((resolve, reject) => {
    const opening = open()
    const timer = setTimeout(() => {
      reject(new Error('The broker does not answer'))
      opening.then((late) => late.close()).catch(() => undefined)
    }, OPENING_MS).unref()
    void opening.then(resolve, reject).then(() => clearTimeout(timer))
  })
}

/** A link that opens a new session whenever the last one is lost. */
export function reconnecting(open: () => Promise<Session>, signals: Signals): Link {
  const closing = new AbortController()
  const closed = new Promise((resolve) => closing.signal.addEventListener('abort', resolve))
  const calls = new Calls()
  let session: Session | undefined
  const keepOpen = async (): Promise<void> => {
    while (!closing.signal.aborted) {
      try {
        session = await openInTime(open)
        signals.up(session.readyValue)
        signals.down(await Promise.race([session.lost, closed]))
      } catch (error) {
        signals.down(error)
      }
      calls.abandon(new Error('The connection was lost'))
      // A frozen connection does not answer a goodbye either.
      await Promise.race([
        session?.close().catch(() => undefined),
        sleep(CLOSING_MS, undefined, { ref: false })
      ])
      session = undefined
      await sleep(RETRY_MS, undefined, { signal: closing.signal }).catch(() => undefined)
    }
  }
  const running = keepOpen()
  return {
    publish: async (payloads) =>
      session ? calls.track(session.publish(payloads)) : Promise.reject(new Error('Not connected')),
    close() {
      closing.abort()
      return running
    }
  }
}

export function toBuffer(payload: string | Uint8Array): Buffer {
  return Buffer.isBuffer(payload) ? payload : Buffer.from(payload as string)
}
