// A live query of the store, in Figbird's shapes and under its fetch policies.
import type { Untyped } from '@rachis/adapter-commons/live'
import type { LiveList, Snapshot } from '@rachis/client'
import type { FindConfig, QueryState } from './types.js'

/** A query, for use without React. It makes no request until it is subscribed to or loaded. */
export interface QueryRef<Data = Untyped> {
  getSnapshot(): QueryState<Data>
  /** Calls the listener after each change, until the returned function is called. */
  subscribe(listener: (state: QueryState<Data>) => void): () => void
  /** Resolves once there is a result or an error. Like the next two, it never rejects. */
  load(): Promise<void>
  refetch(): Promise<void>
  loadMore(): Promise<void>
}

/** What all queries with the same arguments share. */
export interface Shared {
  /** Those of a component that suspends, which would come back with new inline functions. */
  params?: Untyped
  /** Its result has been shown before, and so counts as cached. A preloaded or hydrated one does not. */
  wasShown?: boolean
  /** A suspended component waits for this. */
  loading?: Promise<unknown> | undefined
  /** When its error was first thrown to an error boundary. */
  thrownAt?: number | undefined
}

/** React renders again before it gives up, and those attempts must fail alike. A later one asks the server. */
const FAILS_FOR_MS = 300

const NO_META = { total: -1, limit: 0, skip: 0 }
const LOADING = {
  status: 'loading',
  data: null,
  meta: NO_META,
  error: null,
  isFetching: true,
  hasMore: false,
  isOffline: false
}
const SKIPPED = { ...LOADING, isFetching: false }

export class Query implements QueryRef {
  private snapshot: Snapshot<unknown> | undefined
  private state: Untyped = LOADING
  /** Under `network-only`, a cached result stays hidden until this query's own request is answered. */
  private isHidden: boolean
  private hasStarted = false

  /**
   * @param live Absent under `skip`.
   * @param watch Is called for each subscriber, and gives what ends that.
   */
  constructor(
    readonly live: LiveList<unknown> | undefined,
    private readonly shared: Shared,
    private readonly config: FindConfig,
    private readonly watch: (query: Query, onChange: () => void) => () => void
  ) {
    this.isHidden = config.fetchPolicy === 'network-only' && Boolean(shared.wasShown)
  }

  readonly getSnapshot = (): QueryState<Untyped> => {
    const [snapshot, earlier] = [this.live?.snapshot, this.snapshot]
    if (!snapshot) return SKIPPED as never
    if (snapshot !== earlier && !this.isHidden) {
      const { data = null, error = null, page, ...rest } = (this.snapshot = snapshot)
      const meta = page === earlier?.page ? this.state.meta : { ...NO_META, ...page }
      this.state = { ...rest, data, error, meta }
    }
    return this.state
  }

  readonly subscribe = (listener: (state: QueryState<Untyped>) => void): (() => void) => {
    const { live, shared } = this
    if (!live) return () => undefined
    let told = this.getSnapshot()
    const tell = (): void => {
      if (!live.snapshot.isFetching) this.isHidden = false
      if (told !== this.getSnapshot()) listener((told = this.getSnapshot()))
    }
    // The server keeps a subscription current, so there is nothing to check.
    const checks = (this.config.fetchPolicy ?? 'swr') === 'swr' && shared.wasShown && !this.config.server
    if (!this.hasStarted && (this.isHidden || checks) && !live.snapshot.isFetching) void live.refetch()
    this.hasStarted = true
    // Components that mount together share one request.
    void Promise.resolve().then(() => (shared.wasShown = true))
    return this.watch(this, tell)
  }

  readonly load = async (): Promise<void> => {
    await this.live?.[this.isHidden ? 'refetch' : 'load']()
    this.isHidden = false
  }

  readonly refetch = async (): Promise<void> => void (await this.live?.refetch())
  readonly loadMore = async (): Promise<void> => void (await this.live?.loadMore())

  /** Throws what React waits for, or the error. React forgets a component that suspends, so this keeps its state in `shared`. */
  suspend(): void {
    const { live, shared } = this
    const { status, data, error } = this.getSnapshot()
    const isReady = status === 'success' || data !== null
    if (!live || (isReady && (this.hasStarted || !shared.loading))) return
    if (error && !shared.loading && Date.now() - (shared.thrownAt ??= Date.now()) < FAILS_FOR_MS) throw error
    shared.loading ??= live[error || this.isHidden ? 'refetch' : 'load']().then(
      () => (shared.loading = undefined)
    )
    shared.wasShown = this.isHidden = false
    shared.thrownAt = undefined
    throw shared.loading
  }
}
