import { authenticate } from '@feathersjs/authentication'
import { hooks } from '@feathersjs/schema'
import { transaction } from 'rachis/knex'
import type { Application } from '../../declarations'
import { getOptions, MessageService } from './messages.class'
import * as schema from './messages.schema'

declare module '../../declarations' {
  interface ServiceTypes {
    messages: MessageService
  }
}

export function messages(app: Application): void {
  app.use('messages', new MessageService(getOptions(app)), {
    methods: ['find', 'get', 'create', 'patch', 'remove'],
    events: []
  })
  app.service('messages').hooks({
    around: {
      all: [
        authenticate('jwt'),
        hooks.resolveExternal(schema.messageExternalResolver),
        hooks.resolveResult(schema.messageResolver)
      ],
      create: [transaction.around()]
    },
    before: {
      all: [
        hooks.validateQuery(schema.messageQueryValidator),
        hooks.resolveQuery(schema.messageQueryResolver)
      ],
      create: [
        hooks.validateData(schema.messageDataValidator),
        hooks.resolveData(schema.messageDataResolver)
      ],
      patch: [hooks.validateData(schema.messagePatchValidator), transaction.start()]
    },
    after: { patch: [transaction.end()] },
    error: { patch: [transaction.rollback()] }
  })
}
