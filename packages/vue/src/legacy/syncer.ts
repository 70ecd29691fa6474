// One entry of a component's `sync` option.
import { fingerprint, type Row, type Untyped } from '@rachis/adapter-commons/live'
import * as Vue from 'vue'
import type { Service } from '../service.js'
import { useFind } from '../use-find.js'
import { useGet } from '../use-get.js'

export interface SyncOptions {
  service: string
  /** The default is `id`, or else `_id`. */
  idField?: string
  /** With it, the value is one record or `null`. Without it, it is an object of records by id. */
  id?(this: Untyped): unknown
  /** `null` makes no request. */
  query?: object | ((this: Untyped) => object | null)
  loaded?(this: Untyped): void
  errored?(this: Untyped, error: Error): void
}

export type SyncerEvent = 'syncer-loaded' | 'syncer-saved' | 'syncer-error'

export class Syncer {
  readonly #saves = Vue.ref(0)
  readonly #source = Vue.shallowRef<{
    value(): unknown
    isPending: Vue.Ref<boolean>
    reload(): Promise<unknown>
  }>()

  constructor(
    private readonly options: SyncOptions,
    private readonly service: Service,
    private readonly emit: (event: SyncerEvent, error?: Error) => void
  ) {}

  get value(): unknown {
    return this.#source.value?.value() ?? (this.options.id ? null : {})
  }

  get loading(): boolean {
    return this.#source.value?.isPending.value ?? false
  }

  get saving(): boolean {
    return this.#saves.value > 0
  }

  /** It needs the component's data, and so runs later than the constructor. */
  start(component: unknown): void {
    const [{ options }, service] = [this, this.service as Untyped]
    const { id, query = {} } = options
    const params = (): Row | null => {
      const given = typeof query === 'function' ? query.call(component) : query
      return given && { query: given }
    }
    let state
    if (id) {
      const { item, get, ...rest } = useGet({ service, id: () => id.call(component) as string, params })
      this.#source.value = { value: () => item.value, reload: get, ...(state = rest) }
    } else {
      const { items, find, ...rest } = useFind({ service, params })
      const byId = Vue.computed(() =>
        Object.fromEntries(items.value.map((item) => [service.idOf(item), item]))
      )
      this.#source.value = { value: () => byId.value, reload: find, ...(state = rest) }
    }
    const { isPending, error } = state
    const hasAsked = (): boolean => Boolean(params()) && (!id || id.call(component) != null)
    const report = (): void => {
      if (isPending.value || !hasAsked()) return
      if (error.value) options.errored?.call(component, error.value)
      else options.loaded?.call(component)
      this.emit(error.value ? 'syncer-error' : 'syncer-loaded', error.value ?? undefined)
    }
    // A cached result is there at once. The component still gets time to listen.
    const key = (): string => fingerprint([params(), id?.call(component)])
    Vue.watch([isPending, error, key], report, { flush: 'post' })
    if (!isPending.value) void Vue.nextTick(report)
  }

  async write(
    method: 'create' | 'update' | 'patch' | 'remove',
    args: unknown[],
    { reload, ...params }: Row = {}
  ): Promise<unknown> {
    this.#saves.value++
    try {
      const result: unknown = await (this.service as Untyped)[method](...args, params)
      if (reload) await this.#source.value?.reload()
      this.emit('syncer-saved')
      return result
    } catch (error) {
      this.emit('syncer-error', error as Error)
      throw error
    } finally {
      this.#saves.value--
    }
  }

  put(record: object | null, data: unknown, params?: Row): Promise<unknown> {
    if (!record) return Promise.reject(new TypeError('$put needs a record, and this one has not loaded'))
    return this.write('patch', [this.service.idOf(record), data], params)
  }

  has(record: unknown): boolean {
    return !this.options.id && Object.values(this.value as Row).includes(record)
  }
}
