// What `useFind` and `useGet` share: a live query that follows reactive arguments, and ends with its scope.
import { fingerprint, type Untyped } from '@rachis/adapter-commons/live'
import type { Snapshot } from '@rachis/client'
import * as Vue from 'vue'
import { Includes } from './include.js'
import type { Model } from './records/model.js'
import { paramsToSend, type Service } from './service.js'
import type { ServiceStore } from './types.js'
import { Watched, type Call } from './watched.js'

export interface UseOptions<T> {
  /** A path, or what `store.service(path)` returns. */
  service?: string | ServiceStore<T>
  /** A class of feathers-vuex, in place of `service`. */
  model?: abstract new (...args: Untyped[]) => T
  /** The relations to fetch, such as `['tags', 'owner.team']`. */
  include?: Vue.MaybeRefOrGetter<readonly string[] | undefined>
  /** While it is false, no request is made, and the store answers. */
  queryWhen?: Vue.MaybeRefOrGetter<boolean>
  /** Only the store answers. */
  local?: Vue.MaybeRefOrGetter<boolean>
  /** With `false`, the first request waits for your call. */
  immediate?: boolean
  /** A change of the arguments waits until they have paused for this many milliseconds. */
  debounce?: number
}

export interface UseState {
  /** A request is under way, or is waiting for `debounce`. */
  readonly isPending: Vue.ComputedRef<boolean>
  /** The connection is lost, so the data may be out of date. */
  readonly isOffline: Vue.ComputedRef<boolean>
  readonly error: Vue.ComputedRef<Error | null>
  /** Resolves once there is a result or an error, with the relations of `include`. It never rejects. */
  load(): Promise<void>
}

interface Live extends UseState {
  readonly wasRequested: Vue.Ref<boolean>
  readonly hasLoaded: Vue.Ref<boolean>
  refetch(): Promise<void>
}

interface Source {
  /** It is set to the query that answers. While the next one loads, that is still the last. */
  readonly shown: Vue.ShallowRef<Watched | undefined>
  call(): Call | undefined
  items(): readonly Model[]
  onAnswer?(snapshot: Snapshot<unknown>, call: Call): void
}

export function useLive(service: Service, options: UseOptions<Untyped>, source: Source): Live {
  const [current, { shown }] = [Vue.shallowRef<Watched>(), source]
  const [isOn, isWaiting, wasRequested, hasLoaded] = [options.immediate !== false, false, false, false].map(
    (on) => Vue.ref(on)
  ) as Untyped
  let [timer, startedFor, isStopped]: [Untyped, string | undefined, boolean] = [undefined, undefined, false]

  const wanted = (): Call | undefined =>
    isOn.value && !Vue.toValue(options.local) && Vue.toValue(options.queryWhen ?? true)
      ? source.call()
      : undefined
  const keyOf = (call: Call | undefined): string | undefined =>
    call && fingerprint([call.id, call.params.qid, paramsToSend(call.params)])
  const show = (watched: Watched | undefined): void => {
    if (shown.value !== watched) shown.value?.stop()
    shown.value = watched
  }
  const start = (call = wanted()): void => {
    clearTimeout(timer)
    isWaiting.value = false
    const key = keyOf(call)
    if (isStopped || key === startedFor) return
    startedFor = key
    if (current.value !== shown.value) current.value?.stop()
    const fixed = call && {
      ...call,
      params: { ...call.params, ...paramsToSend({ query: call.params.query }) }
    }
    current.value =
      fixed &&
      new Watched(service, fixed, (snapshot, watched) => {
        if (snapshot.status === 'loading' || startedFor !== key) return
        show(watched)
        hasLoaded.value ||= snapshot.status === 'success'
        source.onAnswer?.(snapshot, fixed)
      })
    if (call) wasRequested.value = true
    else show(undefined)
  }

  start()
  Vue.watch(
    () => keyOf(wanted()),
    (key) => {
      if (key === startedFor) return start()
      const delay = Number(wanted()?.params.debounce ?? options.debounce)
      if (!(delay > 0) || key === undefined) return start()
      clearTimeout(timer)
      isWaiting.value = true
      timer = setTimeout(() => start(), delay)
    }
  )

  const includes = new Includes(service, () => {
    const paths = (Vue.toValue(options.local) ? undefined : Vue.toValue(options.include)) ?? []
    return {
      paths,
      items: paths.length > 0 ? source.items() : [],
      params: current.value?.call.params,
      isOffline: current.value?.snapshot.value.isOffline
    }
  })
  includes.meet(includes.needs())
  Vue.watch(
    () => includes.needs(),
    (needs) => includes.meet(needs)
  )

  const all = (): Watched[] =>
    [current.value ?? [], includes.batches.value.map(({ watched }) => watched)].flat()
  const load = async (): Promise<void> => {
    start()
    for (let loaded; loaded !== current.value && !isStopped;) await (loaded = current.value)?.live.load()
    await includes.load(() => isStopped)
  }
  if (Vue.getCurrentInstance()) Vue.onServerPrefetch(load)
  Vue.onScopeDispose(() => {
    isStopped = true
    clearTimeout(timer)
    for (const watched of new Set([...all(), shown.value])) watched?.stop()
  }, true)

  return {
    ...{ wasRequested, hasLoaded, load },
    isPending: Vue.computed(() => isWaiting.value || all().some(({ snapshot }) => snapshot.value.isFetching)),
    isOffline: Vue.computed(() => all().some(({ snapshot }) => snapshot.value.isOffline)),
    error: Vue.computed(
      () => all().find(({ snapshot }) => snapshot.value.error)?.snapshot.value.error ?? null
    ),
    async refetch() {
      isOn.value = true
      start()
      if (!isStopped)
        await Promise.all(all().map(({ live }) => live[live.snapshot.isFetching ? 'load' : 'refetch']()))
      await load()
    }
  }
}
