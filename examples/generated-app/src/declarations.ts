import type { HookContext as FeathersHookContext, PaginationOptions } from '@feathersjs/feathers'
import type { Application as KoaApplication } from '@feathersjs/koa'
import type { Knex } from 'knex'
import type { User } from './services/users/users.schema'

export interface Configuration {
  host: string
  port: number
  paginate: PaginationOptions
  sqlite: Knex.Config
  sqliteClient: Knex
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- each service adds itself
export interface ServiceTypes {}

export type Application = KoaApplication<ServiceTypes, Configuration>

export type HookContext<Service = unknown> = FeathersHookContext<Application, Service>

declare module '@feathersjs/feathers' {
  interface Params {
    user?: User
  }
}
