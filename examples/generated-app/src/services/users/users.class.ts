import type { Params } from '@feathersjs/feathers'
import { KnexService, type KnexAdapterOptions, type KnexAdapterParams } from 'rachis/knex'
import type { Application } from '../../declarations'
import type { User, UserData, UserPatch, UserQuery } from './users.schema'

export interface UserParams extends KnexAdapterParams<UserQuery> {}

export class UserService<ServiceParams extends Params = UserParams> extends KnexService<
  User,
  UserData,
  ServiceParams,
  UserPatch
> {}

export function getOptions(app: Application): KnexAdapterOptions {
  return { paginate: app.get('paginate'), Model: app.get('sqliteClient'), name: 'users', emptyAsNull: false }
}
