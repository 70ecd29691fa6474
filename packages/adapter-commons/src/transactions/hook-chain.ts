// A `before` hook cannot wrap the rest of its call, as an `around` hook does. These two helpers give
// `transaction.start()` the two things that it needs from that.

type Step = (value: unknown) => unknown

/**
 * Returns a promise for a `before` hook to return, which lets `wrap` run the rest of the call. Feathers
 * chains its own bookkeeping onto that promise, and the remaining hooks onto the result. When another hook
 * awaits the promise instead, `wrap` is never called.
 */
export function wrappingRest<T>(promise: Promise<T>, wrap: (rest: () => unknown) => unknown): Promise<T> {
  const intercept = <V>(target: Promise<V>, isLast: boolean): Promise<V> => {
    const then = (step?: Step, onError?: Step): Promise<unknown> => {
      const wrapped: Step | undefined = step && isLast ? (value) => wrap(() => step(value)) : step
      const next = Promise.prototype.then.call(target, wrapped, onError)
      return isLast || onError ? next : intercept(next, true)
    }
    return Object.defineProperty(target, 'then', { value: then })
  }
  return intercept(promise, false)
}

/**
 * Calls back when a failed call has run its error hooks, or has none. An error hook that throws skips
 * those after it, `transaction.rollback()` among them. Feathers sets `context.error` once before the
 * error hooks and once after.
 */
export function afterErrorHooks(context: { error?: unknown }, callback: () => void): void {
  let { error } = context
  let assignments = 0
  Object.defineProperty(context, 'error', {
    configurable: true,
    enumerable: true,
    get: () => error,
    set(value: unknown) {
      error = value
      if (value !== undefined && ++assignments === 2) callback()
    }
  })
  setImmediate(() => assignments === 0 && callback())
}
