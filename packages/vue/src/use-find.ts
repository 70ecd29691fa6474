import { fingerprint, isRow, type Row, type Untyped } from '@rachis/adapter-commons/live'
import type { Snapshot } from '@rachis/client'
import * as Vue from 'vue'
import { usePaging, type Paging } from './paging.js'
import type { Model } from './records/model.js'
import { paramsToSend, rowsIn } from './service.js'
import { serviceFor } from './store.js'
import type { Instance, ListParams, LocalPage, PaginationData, QueryInfo } from './types.js'
import { useLive, type UseOptions, type UseState } from './use-live.js'
import type { Watched } from './watched.js'

export interface UseFindOptions<T = Untyped> extends UseOptions<T> {
  /** `null` makes no request, and gives no items. */
  params?: Vue.MaybeRefOrGetter<ListParams | null | undefined>
  /** What to fetch, if `params` is to be a query on the store. `null` makes no request. */
  fetchParams?: Vue.MaybeRefOrGetter<ListParams | null | undefined>
  /** The name under which the service's `pagination` has the page. */
  qid?: string
}

export interface UseFind<T = Untyped> extends UseState, Paging {
  readonly items: Vue.ComputedRef<Instance<T>[]>
  /** The number of matches, on all pages. */
  readonly total: Vue.ComputedRef<number>
  readonly hasMore: Vue.ComputedRef<boolean>
  readonly haveBeenRequested: Readonly<Vue.Ref<boolean>>
  readonly haveLoaded: Readonly<Vue.Ref<boolean>>
  readonly latestQuery: Readonly<Vue.Ref<QueryInfo | null>>
  readonly paginationData: Vue.ComputedRef<Readonly<Record<string, PaginationData | undefined>>>
  /** Asks the server again, and never rejects. With params, it is the service's `find`. */
  find(params?: ListParams): Promise<unknown>
  /** Makes the list one page longer. */
  loadMore(): Promise<void>
}

const NOTHING: LocalPage<Model> = { total: 0, limit: 0, skip: 0, data: [] }

/** The matches of a query, kept current until the scope ends. On a server, rendering waits for them. */
export function useFind<T = Untyped>(options: UseFindOptions<T>): UseFind<T> {
  const service = serviceFor(options.service ?? options.model)
  const given = (): Row | null => {
    const params = Vue.toValue(options.params)
    return params === null ? null : { qid: options.qid, ...params }
  }
  const fetched = (): Row | null | undefined => Vue.toValue(options.fetchParams) as Untyped

  // A page that was turned belongs to the params that it was turned for.
  const turned = Vue.shallowRef<{ key: string; $skip: number }>()
  const key = Vue.computed(() => fingerprint(paramsToSend(fetched() ?? given() ?? {})))
  const onPage = (params: Row): Row =>
    turned.value?.key === key.value
      ? { ...params, query: { ...(params.query as Row), $skip: turned.value.$skip } }
      : params
  Vue.watch(key, () => (turned.value = undefined))
  const asked = (): Row | null => {
    const params = fetched() === undefined ? given() : fetched()
    return params ? onPage({ qid: options.qid, ...params }) : null
  }

  const latestQuery = Vue.shallowRef<QueryInfo | null>(null)
  let noted: string | undefined
  const shown = Vue.shallowRef<Watched>()
  const isFromStore = (): boolean => fetched() !== undefined || Boolean(given()?.temps)
  const inStore = Vue.computed(() => {
    const params = given()
    if (!params || (shown.value && !isFromStore())) return NOTHING
    const { $limit, $skip } = (params.query ?? {}) as Row
    const isAsked = !Vue.toValue(options.local) && !isFromStore()
    // The store cannot tell which records are on a page of the server.
    if (isAsked && ($limit !== undefined || $skip !== undefined)) return NOTHING
    try {
      return service.findInStore(fetched() === undefined ? onPage(params) : params)
    } catch (error) {
      // The server may know an operator that the store does not.
      if (isAsked) return NOTHING
      throw error
    }
  })
  const items = Vue.computed((earlier?: Model[]) => {
    const next = shown.value && given() && !isFromStore() ? shown.value.items : inStore.value.data
    // The same array, so that a list does not render again for a change inside one row.
    return earlier?.length === next.length && next.every((item, at) => item === earlier[at]) ? earlier : next
  })

  const { wasRequested, hasLoaded, refetch, ...state } = useLive(service, options, {
    shown,
    call: () => (asked() ? { method: 'find', params: asked()! } : undefined),
    items: () => items.value,
    onAnswer(snapshot, { params }) {
      const page = fingerprint([
        params.query,
        snapshot.page,
        rowsIn(snapshot).map((row) => service.idOf(row))
      ])
      if (snapshot.data && page !== noted) latestQuery.value = service.notePage(params, snapshot)
      noted = page
    }
  })

  const snapshot = (): Snapshot<unknown> | undefined => shown.value?.snapshot.value
  const total = Vue.computed(
    () => snapshot()?.page?.total ?? (shown.value ? shown.value.items.length : inStore.value.total)
  )
  const place = (): { total: number; limit: number; skip: number } => {
    const { $limit, $skip } = (asked()?.query ?? {}) as Row
    return {
      total: total.value,
      limit: Number(snapshot()?.page?.limit ?? $limit ?? 0),
      skip: Number($skip ?? 0)
    }
  }
  return {
    ...state,
    ...usePaging(
      place,
      ($skip) => (turned.value = $skip === place().skip ? turned.value : { key: key.value, $skip })
    ),
    ...{
      items: items as Untyped,
      total,
      latestQuery,
      haveBeenRequested: wasRequested,
      haveLoaded: hasLoaded
    },
    hasMore: Vue.computed(() => snapshot()?.hasMore ?? false),
    paginationData: Vue.computed(() => service.pagination),
    // A handler such as `@click="find"` gets an event.
    find: (params) => (isRow(params) ? service.find(params) : refetch()),
    loadMore: async () => void (await shown.value?.live.loadMore())
  }
}
