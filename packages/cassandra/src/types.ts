import type { AdapterParams, AdapterQuery, Capabilities, CommonOptions, Row } from '@rachis/adapter-commons'
import type { ResolvedOptions, Untyped } from '@rachis/adapter-commons/kit'

/** A model of express-cassandra's, which ships no types. */
export interface CassandraModel {
  get_table_name(): string
  get_keyspace_name(): string
  get_cql_client(callback: (error: Error | null, client: Untyped) => void): void
  readonly _properties: { readonly schema: Untyped; readonly cql?: Untyped }
}

export interface MaterializedView {
  view: string
  /** The columns of the view's primary key, in order. */
  keys: string[]
}

export interface CassandraServiceOptions extends CommonOptions {
  model: CassandraModel
  /** Views that may serve a query whose keys fit. */
  materializedViews?: MaterializedView[]
  /** The rows that a call may read in order to filter, sort, skip or count them. The default is 10,000. */
  scanLimit?: number
  /** `false` makes writes without conditions plain upserts, which are faster than lightweight transactions. */
  conditionalWrites?: boolean
  /** How many replicas must answer a read or store a write. The default is the client's. */
  consistency?: 'one' | 'two' | 'three' | 'quorum' | 'all' | 'localQuorum' | 'eachQuorum' | 'localOne'
  /** Whether lightweight transactions are ordered across data centres, or within one. The default is the client's. */
  serialConsistency?: 'serial' | 'localSerial'
}

export interface CassandraParams<Q = AdapterQuery> extends AdapterParams<
  Q,
  Partial<ResolvedOptions<CassandraServiceOptions>>
> {
  /** Options for the driver, such as `consistency`. */
  queryOptions?: Row
}

export interface CassandraCapabilities extends Capabilities {
  /** `create` refuses an existing key, and `update` and `patch` never create a row. */
  readonly conditionalWrites: boolean
}

/** What a model's filter functions get. */
export interface FilterBuilder {
  where(column: string, operator: string, value: unknown): FilterBuilder
  andWhere(column: string, operator: string, value: unknown): FilterBuilder
}

/** How a `find` would run. */
export interface Explanation {
  /** The table or view that is read. */
  readonly from: string
  /** What narrows the read. */
  readonly access: 'partition' | 'index' | 'scan'
  readonly statements: readonly { readonly cql: string; readonly params: readonly unknown[] }[]
  /** What is left to the process. With any of it, `scanLimit` applies. */
  readonly inProcess: {
    /** The fields of the conditions that CQL cannot apply. */
    readonly filter: readonly string[]
    readonly sort: readonly string[]
    readonly skip: number
    readonly count: boolean
  }
}

/** The parts of express-cassandra's schema that matter here. */
export interface ModelSchema {
  readonly fields: Record<string, string | ModelField>
  readonly key: readonly (string | readonly string[])[]
  readonly clustering_order?: Record<string, string>
  readonly indexes?: readonly string[]
  readonly custom_index?: CustomIndex
  readonly custom_indexes?: readonly CustomIndex[]
  readonly materialized_views?: Record<
    string,
    Pick<ModelSchema, 'key' | 'clustering_order'> & { select: string[]; filters?: object }
  >
  readonly options?: { timestamps?: { createdAt: string; updatedAt: string }; versions?: { key: string } }
  readonly filters?: Record<string, (builder: FilterBuilder) => unknown>
}

interface CustomIndex {
  readonly on: string
  readonly using: string
  readonly options?: Record<string, unknown>
}

export interface Rule {
  readonly validator?: (value: unknown) => boolean
  readonly message?: string | ((value: unknown, name: string, type: string) => string)
}

export interface ModelField {
  readonly type: string
  readonly typeDef?: string
  readonly default?: unknown
  readonly rule?: Rule['validator'] | (Rule & { required?: boolean; validators?: readonly Rule[] })
  readonly virtual?: unknown
  readonly static?: boolean
}
