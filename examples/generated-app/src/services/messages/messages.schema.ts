import { resolve, virtual } from '@feathersjs/schema'
import { getValidator, querySyntax, Type, type Static } from '@feathersjs/typebox'
import type { HookContext } from '../../declarations'
import { dataValidator, queryValidator } from '../../validators'
import { userSchema } from '../users/users.schema'
import type { MessageService } from './messages.class'

type Context = HookContext<MessageService>

export const messageSchema = Type.Object(
  {
    id: Type.Number(),
    text: Type.String(),
    pinned: Type.Optional(Type.Boolean()),
    createdAt: Type.Number(),
    userId: Type.Number(),
    user: Type.Ref(userSchema)
  },
  { $id: 'Message', additionalProperties: false }
)
const dataSchema = Type.Pick(messageSchema, ['text', 'pinned'], { $id: 'MessageData' })
const patchSchema = Type.Partial(dataSchema, { $id: 'MessagePatch' })
const querySchema = querySyntax(Type.Omit(messageSchema, ['user']), { text: { $like: Type.String() } })

export type Message = Static<typeof messageSchema>
export type MessageData = Static<typeof dataSchema>
export type MessagePatch = Static<typeof patchSchema>
export type MessageQuery = Static<typeof querySchema>

export const messageDataValidator = getValidator(dataSchema, dataValidator)
export const messagePatchValidator = getValidator(patchSchema, dataValidator)
export const messageQueryValidator = getValidator(querySchema, queryValidator)
export const messageResolver = resolve<Message, Context>({
  user: virtual(async (message, context) => context.app.service('users').get(message.userId))
})
export const messageExternalResolver = resolve<Message, Context>({})
export const messageDataResolver = resolve<Message, Context>({
  userId: async (_value, _message, context) => context.params.user!.id,
  createdAt: async () => Date.now()
})
/** Everyone reads all messages, and changes only their own. */
export const messageQueryResolver = resolve<MessageQuery, Context>({
  userId: async (value, _query, { method, params }) =>
    method === 'find' || method === 'get' ? value : params.user?.id
})
