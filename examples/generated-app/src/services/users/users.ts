import { authenticate } from '@feathersjs/authentication'
import { hooks } from '@feathersjs/schema'
import type { Application } from '../../declarations'
import { getOptions, UserService } from './users.class'
import * as schema from './users.schema'

declare module '../../declarations' {
  interface ServiceTypes {
    users: UserService
  }
}

export function users(app: Application): void {
  app.use('users', new UserService(getOptions(app)), {
    methods: ['find', 'get', 'create', 'remove'],
    events: []
  })
  app.service('users').hooks({
    around: {
      all: [hooks.resolveExternal(schema.userExternalResolver)],
      find: [authenticate('jwt')],
      get: [authenticate('jwt')],
      remove: [authenticate('jwt')]
    },
    before: {
      all: [hooks.validateQuery(schema.userQueryValidator), hooks.resolveQuery(schema.userQueryResolver)],
      create: [hooks.validateData(schema.userDataValidator), hooks.resolveData(schema.userDataResolver)]
    }
  })
}
