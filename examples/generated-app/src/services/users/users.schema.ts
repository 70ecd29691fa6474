import { passwordHash } from '@feathersjs/authentication-local'
import { resolve } from '@feathersjs/schema'
import { getValidator, querySyntax, Type, type Static } from '@feathersjs/typebox'
import type { HookContext } from '../../declarations'
import { dataValidator, queryValidator } from '../../validators'
import type { UserService } from './users.class'

type Context = HookContext<UserService>

export const userSchema = Type.Object(
  { id: Type.Number(), email: Type.String(), password: Type.Optional(Type.String()) },
  { $id: 'User', additionalProperties: false }
)
const dataSchema = Type.Pick(userSchema, ['email', 'password'], { $id: 'UserData' })
const querySchema = querySyntax(Type.Pick(userSchema, ['id', 'email']))

export type User = Static<typeof userSchema>
export type UserData = Static<typeof dataSchema>
export type UserPatch = Partial<User>
export type UserQuery = Static<typeof querySchema>

export const userDataValidator = getValidator(dataSchema, dataValidator)
export const userQueryValidator = getValidator(querySchema, queryValidator)
export const userDataResolver = resolve<User, Context>({ password: passwordHash({ strategy: 'local' }) })
export const userExternalResolver = resolve<User, Context>({ password: async () => undefined })
export const userQueryResolver = resolve<UserQuery, Context>({
  id: async (value, _query, context) => context.params.user?.id ?? value
})
