export { ERROR } from '@rachis/adapter-commons'
export { keywordObjectId, resolveObjectId, resolveQueryObjectId } from './converters.js'
export type { IdQueryObject, ObjectIdParam } from './converters.js'
export { errorHandler } from './errors.js'
export { MongoDbAdapter, MongoDBService } from './service.js'
export { transaction } from './transaction.js'
export type {
  AdapterId,
  MongoDBAdapterOptions,
  MongoDBAdapterParams,
  MongoDBAdapterTransaction,
  NullableAdapterId
} from './types.js'
