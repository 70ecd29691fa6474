import type { Id, Query } from '@feathersjs/feathers'
import { copyOf, fingerprint, valuesAt, type Row, type Untyped } from '@rachis/adapter-commons/live'
import * as Vue from 'vue'
import { serviceFor } from '../store.js'
import type { Instance, ListParams, PaginationData } from '../types.js'
import { useFind } from '../use-find.js'
import { useGet } from '../use-get.js'
import type { UseOptions } from '../use-live.js'
import { renderless, type Renderless } from './renderless.js'

export interface QueryProps {
  service: string
  /** Short for `:params="{ query }"`. */
  query?: Query | null
  params?: ListParams | null
  /** What to fetch, if the other two are to be a query on the store. */
  fetchQuery?: Query | null
  fetchParams?: ListParams | null
  queryWhen?: boolean | (() => boolean)
  /** Only a change at these paths, such as `'query.name'`, causes a request. By default every change does. */
  watch?: string | readonly string[]
  local?: boolean
  include?: readonly string[]
  editScope?(scope: Untyped): unknown
}

const PROPS = {
  service: { type: String, required: true },
  ...{
    query: Object,
    params: Object,
    fetchQuery: Object,
    fetchParams: Object,
    include: Array,
    editScope: Function
  },
  queryWhen: { type: [Boolean, Function], default: true },
  watch: [String, Array],
  local: Boolean
}

const paramsOf = (params: Untyped, query: Untyped): Untyped =>
  params !== undefined ? params : query && { query }

function shared(props: Untyped): UseOptions<Untyped> {
  return {
    service: props.service,
    local: () => props.local,
    include: () => props.include,
    queryWhen: () => Vue.toValue(props.queryWhen)
  }
}

/** The params to fetch. They are `undefined` while they are the same as those to show. */
function useFetchParams(props: Untyped): () => Untyped {
  const shown = (): Untyped => paramsOf(props.params, props.query)
  const own = (): Untyped => paramsOf(props.fetchParams, props.fetchQuery)
  const latest = (): Untyped => (own() === undefined ? shown() : own())
  const watched = (): string => {
    const params = latest()
    const from = { params, fetchParams: params, query: params?.query, fetchQuery: params?.query }
    return fingerprint([!params, [props.watch].flat().map((path: string) => valuesAt(from, path.split('.')))])
  }
  if (!props.watch?.length) return own
  const held = Vue.shallowRef(copyOf(latest()))
  Vue.watch(watched, () => (held.value = copyOf(latest())))
  return () =>
    own() === undefined && fingerprint(held.value) === fingerprint(shown()) ? undefined : held.value
}

export const FeathersVuexFind: Renderless<
  QueryProps & { qid?: string; temps?: boolean },
  {
    items: Instance[]
    isFindPending: boolean
    error: Error | null
    pagination: PaginationData | undefined
    queryInfo: Untyped
    pageInfo: Untyped
  }
> = renderless('FeathersVuexFind', { ...PROPS, qid: String, temps: Boolean }, (props) => {
  const [service, qid] = [serviceFor(props.service), props.qid ?? Vue.useId()]
  const params = (): Row | null => {
    const given = paramsOf(props.params, props.query)
    return given ? { temps: props.temps, ...given } : null
  }
  const { items, isPending, error } = useFind({
    ...shared(props),
    qid,
    params,
    fetchParams: useFetchParams(props)
  })
  return () => {
    const pagination = service.pagination[(params()?.qid as string) ?? qid]
    const queryInfo = pagination?.[pagination.mostRecent.queryId] ?? {}
    const pageInfo = queryInfo[pagination?.mostRecent.pageId ?? ''] ?? {}
    return {
      items: items.value,
      isFindPending: isPending.value,
      error: error.value,
      pagination,
      queryInfo,
      pageInfo
    }
  }
})

export const FeathersVuexGet: Renderless<
  QueryProps & { id?: Id | null },
  { item: Instance | null; isGetPending: boolean; error: Error | null }
> = renderless('FeathersVuexGet', { ...PROPS, id: [String, Number] }, (props) => {
  const fetchParams = useFetchParams(props)
  const params = (): Untyped => fetchParams() ?? paramsOf(props.params, props.query) ?? {}
  const { item, isPending, error } = useGet({ ...shared(props), id: () => props.id, params })
  return () => ({ item: item.value, isGetPending: isPending.value, error: error.value })
})

export const FeathersVuexCount: Renderless<
  QueryProps,
  { total: number; isCountPending: boolean; error: Error | null }
> = renderless('FeathersVuexCount', PROPS, (props) => {
  const fetchParams = useFetchParams(props)
  const params = (): Untyped => {
    const given = [fetchParams(), paramsOf(props.params, props.query), {}].find((one) => one !== undefined)
    return given && { ...given, query: { ...given.query, $skip: 0, $limit: 0 } }
  }
  const { total, isPending, error } = useFind({ ...shared(props), params, qid: Vue.useId() })
  return () => ({ total: total.value, isCountPending: isPending.value, error: error.value })
})
