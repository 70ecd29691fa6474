import type {
  AdapterId as CommonId,
  AdapterParams,
  AdapterQuery,
  CommonOptions
} from '@rachis/adapter-commons'
import type { ResolvedOptions, TransactionState, Untyped } from '@rachis/adapter-commons/kit'
import type * as Driver from 'mongodb'

export interface MongoDBAdapterOptions extends CommonOptions {
  Model: Driver.Collection<Untyped> | Promise<Driver.Collection<Untyped>>
  /** Leaves hex strings in `_id` as they are. */
  disableObjectify?: boolean
  /** Takes the total of a find without conditions from the collection's metadata. */
  useEstimatedDocumentCount?: boolean
  /** Update operators that are refused even when `dataOperators` lists them. The default is `['$rename']`. */
  disabledOperators?: string[]
  /** Returns `Binary`, `Long`, `Decimal128` and `UUID` as the driver's classes. */
  rawValues?: boolean
  /** `false` runs a multi write in small parts and not as one transaction, so other writes cannot starve it. */
  atomicMulti?: boolean
}

export interface MongoDBAdapterTransaction extends TransactionState {
  session?: Driver.ClientSession
  parent?: MongoDBAdapterTransaction
}

export interface MongoDBAdapterParams<Q = AdapterQuery> extends AdapterParams<
  Q,
  Partial<ResolvedOptions<MongoDBAdapterOptions>>
> {
  /** Aggregation stages. `{ $feathers: {} }` marks the place of the query's own. */
  pipeline?: Driver.Document[]
  /** Options for the driver, on every read and write of the call. */
  mongodb?:
    | Driver.BulkWriteOptions
    | Driver.FindOptions
    | Driver.AggregateOptions
    | Driver.InsertOneOptions
    | Driver.DeleteOptions
    | Driver.CountDocumentsOptions
    | Driver.ReplaceOptions
    | Driver.FindOneAndReplaceOptions
    | Driver.FindOneAndUpdateOptions
    | Driver.FindOneAndDeleteOptions
  /** The transaction to run in. `null` keeps the call out of the one that `around` or `run` opened. */
  transaction?: Partial<MongoDBAdapterTransaction> | null
}

export type AdapterId = CommonId | Driver.ObjectId
export type NullableAdapterId = AdapterId | null
