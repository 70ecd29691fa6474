import { idKey } from '@rachis/client/internal'
import * as Vue from 'vue'
import type { Method } from './types.js'

const keyOf = (method: string | undefined, id: unknown): string =>
  `${method ?? ''} ${id == null ? '' : `#${idKey(id)}`}`

/** Which calls of a service are under way, and which have failed: in all, by method, by id, and by both. */
export class Activity {
  readonly calls: Set<{ method: Method; id: unknown }> = Vue.shallowReactive(new Set())
  readonly errors: Map<string, Error> = Vue.shallowReactive(new Map())
  readonly #counts = Vue.shallowReactive(new Map<string, number>())

  isPending(method?: Method, id?: unknown): boolean {
    return this.#counts.has(keyOf(method, id))
  }

  errorOf(method?: Method, id?: unknown): Error | null {
    return this.errors.get(keyOf(method, id)) ?? null
  }

  setError(method: Method, error: Error | undefined, id?: unknown): void {
    for (const key of keysOf(method, id)) {
      if (error) this.errors.set(key, error)
      else this.errors.delete(key)
    }
  }

  /** @returns What to call when it has ended. */
  begin(method: Method, id?: unknown): (error?: Error) => void {
    const call = { method, id }
    const count = (step: number): void => {
      for (const key of keysOf(method, id)) {
        const next = (Vue.toRaw(this.#counts).get(key) ?? 0) + step
        if (next > 0) this.#counts.set(key, next)
        else this.#counts.delete(key)
      }
    }
    this.setError(method, undefined, id)
    this.calls.add(call)
    count(1)
    return (error) => {
      if (!this.calls.delete(call)) return
      count(-1)
      if (error) this.setError(method, error, id)
    }
  }

  async track<T>(method: Method, id: unknown, run: () => Promise<T>): Promise<T> {
    const end = this.begin(method, id)
    try {
      return await run()
    } catch (error) {
      end(error as Error)
      throw error
    } finally {
      end()
    }
  }

  clear(): void {
    for (const all of [this.calls, this.errors, this.#counts]) all.clear()
  }
}

function keysOf(method: Method, id: unknown): Set<string> {
  return new Set([
    keyOf(undefined, undefined),
    keyOf(method, undefined),
    keyOf(undefined, id),
    keyOf(method, id)
  ])
}
