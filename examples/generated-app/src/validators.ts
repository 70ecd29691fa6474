import { Ajv } from '@feathersjs/schema'

export const dataValidator = new Ajv({})
export const queryValidator = new Ajv({ coerceTypes: true })
