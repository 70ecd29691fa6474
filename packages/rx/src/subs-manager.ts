import type { Untyped } from '@rachis/adapter-commons/live'

type State = Record<string, Untyped>

interface Subscribable<T> {
  subscribe(next: (value: T) => void): { unsubscribe(): void }
}

/**
 * Gathers several streams into one state. It takes the place of `feathers-subscriptions-manager`.
 *
 * @example
 * ```ts
 * const manager = new SubsManager()
 * manager.addSubscription(client.service('tasks').watch().find(), 'tasks')
 * manager.ready((state) => console.log(state.tasks))
 * ```
 */
export class SubsManager {
  private current: State = {}
  private readonly silent = new Set<object>()
  private subscriptions: { unsubscribe(): void }[] = []
  private callback: ((state: State, initial: boolean) => void) | undefined
  private isInitial = true

  /** A copy of the state. Assigning an object merges it in. */
  get state(): State {
    return { ...this.current }
  }

  set state(changes: State) {
    this.current = { ...this.current, ...changes }
  }

  /** @param action The key of the state for each value, or a function that returns an object to merge in. */
  addSubscription<T>(
    source: Subscribable<T>,
    action: string | ((this: SubsManager, value: T) => State | void)
  ): void {
    if (typeof action !== 'string' && typeof action !== 'function')
      throw new TypeError('addSubscription takes a key of the state, or a function, after the Observable')
    const token = {}
    this.silent.add(token)
    const subscription = source.subscribe((value) => {
      const changes = typeof action === 'string' ? { [action]: value } : action.call(this, value) || {}
      if (typeof changes !== 'object') throw new TypeError("A subscription's function must return an object")
      this.state = changes
      this.silent.delete(token)
      this.report()
    })
    this.subscriptions.push(subscription)
  }

  /** Sets the one callback. It is called once every stream has emitted, and on each emission after that. */
  ready(callback: (this: SubsManager, state: State, initial: boolean) => void): void {
    this.callback = callback
    // Streams that replay have emitted already. More may be added in this tick.
    void Promise.resolve().then(() => this.isInitial && this.subscriptions.length > 0 && this.report())
  }

  /** Ends all streams. The state stays, and new ones can be added. */
  unsubscribe(): void {
    for (const subscription of this.subscriptions.splice(0)) subscription.unsubscribe()
    this.silent.clear()
    this.isInitial = true
  }

  private report(): void {
    if (this.silent.size > 0 || !this.callback) return
    const { isInitial } = this
    this.isInitial = false
    this.callback(this.state, isInitial)
  }
}
