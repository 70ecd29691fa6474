// Under `order: 'broker'`, an instance's own events wait until the broker sends them back.
import { withListeners, wrapEmit } from '@rachis/adapter-commons/internal'
import type { Untyped } from '@rachis/adapter-commons/kit'

interface Waiting {
  readonly deliver: () => void
  isLost: boolean
}

/** This instance's events that local listeners have not had yet. Each is delivered once, in order. */
export class Echoes {
  private readonly waiting = new Map<number, Waiting>()
  private oldest = 1
  private newest = 0

  /** @param isAway True while no echo can be expected. */
  constructor(readonly isAway: () => boolean) {}

  expect(seq: number, deliver: () => void): void {
    if (this.waiting.size === 0) this.oldest = seq
    this.waiting.set((this.newest = seq), { deliver, isLost: false })
  }

  /** Gives the function to call if the latest event will never be sent. */
  onLost(): () => void {
    const seq = this.newest
    return () => {
      const event = this.waiting.get(seq)
      if (event) event.isLost = true
      this.release(0)
    }
  }

  /** Delivers the events up to this one, whose echoes can no longer come, and lost ones that follow. */
  release(seq: number = this.newest): void {
    while (this.waiting.size > 0) {
      const event = this.waiting.get(this.oldest)
      if (this.oldest > seq && !event?.isLost) return
      this.waiting.delete(this.oldest++)
      event?.deliver()
    }
  }
}

const DIVERTED = Symbol('diverted')

/**
 * Sends these events of a service to `handle` in place of its listeners. Other layers around `emit`, such as
 * the one that waits for a commit, must run first. So `emit` goes on, but on a stand-in with one listener.
 */
export function divert(
  service: Untyped,
  events: readonly string[],
  handle: (event: string, args: unknown[]) => void
): void {
  const listeners = Object.fromEntries(
    events.map((event) => [event, (...args: unknown[]) => handle(event, args)])
  )
  const standIn = Object.assign(withListeners(service, listeners), { [DIVERTED]: true })
  wrapEmit(
    service,
    (emit) =>
      function (event, ...args) {
        return emit.call(
          events.includes(event as string) && !this?.[DIVERTED] ? standIn : this,
          event,
          ...args
        )
      }
  )
}
