import type { Id } from '@feathersjs/feathers'
import type { Row, Untyped } from '@rachis/adapter-commons/live'
import type { GetParams } from '@rachis/client'
import * as Vue from 'vue'
import { serviceFor } from './store.js'
import type { Instance } from './types.js'
import { useLive, type UseOptions, type UseState } from './use-live.js'
import type { Watched } from './watched.js'

export interface UseGetOptions<T = Untyped> extends UseOptions<T> {
  /** Without one, no request is made. */
  id: Vue.MaybeRefOrGetter<Id | null | undefined>
  /** `null` makes no request. */
  params?: Vue.MaybeRefOrGetter<(GetParams & Record<string, unknown>) | null | undefined>
}

export interface UseGet<T = Untyped> extends UseState {
  readonly item: Vue.ComputedRef<Instance<T> | null>
  readonly hasBeenRequested: Readonly<Vue.Ref<boolean>>
  readonly hasLoaded: Readonly<Vue.Ref<boolean>>
  /** Asks the server again, and never rejects. With an id, it is the service's `get`. */
  get(id?: Id, params?: GetParams): Promise<unknown>
}

/** One record, kept current until the scope ends. If the store has it, it shows at once. */
export function useGet<T = Untyped>(options: UseGetOptions<T>): UseGet<T> {
  const service = serviceFor(options.service ?? options.model)
  const id = (): unknown => Vue.toValue(options.id)
  const shown = Vue.shallowRef<Watched>()
  const item = Vue.computed(() => {
    const watched = shown.value
    const hasAnswered = watched && watched.call.id === id() && watched.snapshot.value.status !== 'loading'
    return hasAnswered ? (watched.items[0] ?? null) : service.getFromStore(id())
  })
  const { wasRequested, refetch, ...state } = useLive(service, options, {
    shown,
    items: () => (item.value ? [item.value] : []),
    call() {
      const params = Vue.toValue(options.params)
      const isSkipped = id() == null || params === null || service.table.temps.has(id() as string)
      return isSkipped ? undefined : { method: 'get', id: id(), params: (params ?? {}) as Row }
    }
  })
  return {
    ...state,
    item: item as Untyped,
    hasBeenRequested: wasRequested,
    get: (other, params) =>
      ['string', 'number'].includes(typeof other) ? service.get(other, params as Row) : refetch()
  }
}
