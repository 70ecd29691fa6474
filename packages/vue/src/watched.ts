import type { Row } from '@rachis/adapter-commons/live'
import type { LiveList, Snapshot } from '@rachis/client'
import * as Vue from 'vue'
import type { Model } from './records/model.js'
import { paramsToSend, rowsIn, type Service } from './service.js'

export interface Call {
  readonly method: 'find' | 'get'
  readonly id?: unknown
  readonly params: Row
}

/** A live query while someone watches it. Its rows flow into the service's instances. */
export class Watched {
  readonly live: LiveList<Row>
  /** It changes after the instances have. */
  readonly snapshot: Vue.ShallowRef<Snapshot<unknown>>
  /** The key of each row, or an instance for a row without one. It changes only when the list or its order does. */
  readonly #keys = Vue.shallowRef<(string | Model)[]>([])
  #latestKeys: (string | Model)[] = []
  #rows = new Map<string, Row>()
  readonly #keeps: boolean
  readonly #unsubscribe: () => void
  #end: ((error?: Error) => void) | undefined

  constructor(
    private readonly service: Service,
    readonly call: Call,
    private readonly onSnapshot?: (snapshot: Snapshot<unknown>, watched: Watched) => void
  ) {
    const params = paramsToSend(call.params)
    this.#keeps = !(params.query as Row | undefined)?.$select && params.realtime !== 'disabled'
    this.live = service.live(call.method, call.id, params)
    this.snapshot = Vue.shallowRef(this.live.snapshot)
    this.#unsubscribe = this.live.subscribe((snapshot) => this.#take(snapshot))
  }

  get items(): Model[] {
    return this.#keys.value.flatMap((key) =>
      typeof key === 'string' ? (this.service.table.instances.get(key) ?? []) : key
    )
  }

  stop(): void {
    this.#unsubscribe()
    this.#end?.()
    this.#replace(new Map(), false)
  }

  #take(snapshot: Snapshot<unknown>): void {
    const { table, keeper, activity } = this.service
    const rows = new Map<string, Row>()
    const keys = rowsIn(snapshot).map((row) => {
      const key = table.keyOf(row)
      if (key === undefined || rows.has(key)) return key ?? table.build(row)
      const earlier = this.#rows.get(key)
      rows.set(key, row)
      if (!earlier) keeper.hold(key, this.#keeps)
      if (earlier !== row) keeper.take(key, row, earlier, this.#keeps)
      return key
    })
    const { $skip, $after } = (this.call.params.query ?? {}) as Row
    // A service without pages does not say whether a `$limit` has cut its array.
    const isCut =
      snapshot.hasMore ||
      Number($skip) > 0 ||
      $after ||
      (!snapshot.page && rows.size >= Number((this.call.params.query as Row)?.$limit))
    this.#replace(rows, !isCut)
    if (keys.length !== this.#latestKeys.length || keys.some((key, at) => key !== this.#latestKeys[at]))
      this.#keys.value = this.#latestKeys = keys

    if (snapshot.isFetching) this.#end ??= activity.begin(this.call.method, this.call.id)
    else this.#end = void this.#end?.(snapshot.error)
    this.snapshot.value = snapshot
    this.onSnapshot?.(snapshot, this)
  }

  #replace(rows: Map<string, Row>, isWhole: boolean): void {
    for (const [key, row] of this.#rows)
      if (!rows.has(key)) this.service.keeper.release(key, row, this.#keeps, isWhole)
    this.#rows = rows
  }
}
