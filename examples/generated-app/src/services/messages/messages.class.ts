import type { Params } from '@feathersjs/feathers'
import { KnexService, type KnexAdapterOptions, type KnexAdapterParams } from 'rachis/knex'
import type { Application } from '../../declarations'
import type { Message, MessageData, MessagePatch, MessageQuery } from './messages.schema'

export interface MessageParams extends KnexAdapterParams<MessageQuery> {}

export class MessageService<ServiceParams extends Params = MessageParams> extends KnexService<
  Message,
  MessageData,
  ServiceParams,
  MessagePatch
> {}

export function getOptions(app: Application): KnexAdapterOptions {
  return {
    paginate: app.get('paginate'),
    Model: app.get('sqliteClient'),
    name: 'messages',
    emptyAsNull: false
  }
}
