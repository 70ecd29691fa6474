import { transaction } from './transaction.js'

export { ERROR } from '@rachis/adapter-commons'
export { errorHandler } from './errors.js'
export { KnexAdapter, KnexService, service, service as default, KnexService as Service } from './service.js'
export { transaction }
export type { DateForm, KnexAdapterOptions, KnexAdapterParams, KnexAdapterTransaction } from './types.js'

/** Where `feathers-knex` keeps the transaction hooks. */
export const hooks: { transaction: typeof transaction } = { transaction }
