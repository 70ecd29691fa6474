import { hasStockPool } from '../interception.js'
import type { Client, Connection, Pool } from '../knex-internals.js'

/**
 * On an engine in the process, a trip through the pool costs as much as a read by id. So a connection stays
 * with the adapter between calls that follow one another at once. It goes back when anyone else asks the
 * pool, and otherwise before the event loop goes on.
 */
export class Lease {
  /** Changes whenever anyone else may have used the database through this pool. */
  period: object = {}
  private idle: Connection | undefined
  private endsSoon = false

  constructor(
    private readonly client: Client,
    private readonly pool: Pool
  ) {
    for (const event of ['acquireRequest', 'release', 'poolDestroyRequest'] as const)
      pool.on(event, () => this.end())
  }

  take(): Connection | undefined {
    const { idle } = this
    this.idle = undefined
    return idle
  }

  /** @returns False when the connection must go back to the pool now. */
  keep(connection: Connection): boolean {
    if (this.idle || this.pool.destroyed || this.pool.numPendingAcquires() > 0 || connection.__knex__disposed)
      return false
    this.idle = connection
    if (this.endsSoon) return true
    this.endsSoon = true
    process.nextTick(() => {
      this.endsSoon = false
      this.end()
    })
    return true
  }

  private end(): void {
    this.period = {}
    const connection = this.take()
    if (connection) void this.client.releaseConnection(connection)
  }
}

const leases = new WeakMap<Pool, Lease>()

export function leaseOf(client: Client): Lease | undefined {
  const { pool } = client
  if (client.transacting || typeof pool?.on !== 'function' || !hasStockPool(client)) return undefined
  let lease = leases.get(pool)
  if (!lease) leases.set(pool, (lease = new Lease(client, pool)))
  return lease
}
