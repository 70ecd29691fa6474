// A read returns whatever other programs have stored, such as NaN, so a query may ask for what is there.
import type { Row, Schema } from '@rachis/adapter-commons'
import { refusedBy } from '@rachis/adapter-commons/kit'
import type { Collection } from 'mongodb'
import { compileFilter } from './compile/filter.js'
import { lookUpOptions } from './driver-options.js'
import { AsGiven, scalarType } from './values.js'

interface Place {
  readonly collection: Collection
  readonly schema: Schema
  readonly driver: Row
}

/** A value that a field's type refuses, and that the collection was seen to hold there. */
interface Stray {
  readonly name: string
  readonly value: unknown
}

/** A schema that takes these values too. */
function admitting(schema: Schema, strays: readonly Stray[]): Schema {
  const fallbackOf = (name: string) => (value: unknown) =>
    strays.some((stray) => stray.name === name && Object.is(stray.value, value))
      ? new AsGiven(value)
      : undefined
  return {
    ...schema,
    writable: schema,
    field(name) {
      const field = schema.field(name)
      return field && { ...field, fallback: fallbackOf(name) }
    }
  }
}

/** Each value that a type refuses but the collection holds costs a call one more try. */
const MAX_STRAYS = 20

/**
 * Runs a call again while its query or its id was refused for a value that the collection holds.
 *
 * @param hasQuery Looking for a refused value may scan the collection, which bad data alone must not cause.
 */
export async function withStrays<T, Context extends Place>(
  context: Context,
  work: (context: Context) => Promise<T>,
  hasQuery: boolean
): Promise<T> {
  const strays: Stray[] = []
  for (let current = context; ; current = { ...context, schema: admitting(context.schema, strays) }) {
    try {
      return await work(current)
    } catch (error) {
      if (!hasQuery && (error as Error | undefined)?.name !== 'NotFound') throw error
      const { field, value } = refusedBy(error) ?? {}
      if (!field || scalarType(value) === undefined || strays.length === MAX_STRAYS) throw error
      if (strays.some((stray) => stray.name === field.name && Object.is(stray.value, value))) throw error
      const holder = await context.collection.findOne(
        compileFilter({ where: { op: 'eq', field, slot: 0 }, values: [new AsGiven(value)] }),
        { ...lookUpOptions(context.driver), projection: { _id: 1 } }
      )
      if (!holder) throw error
      strays.push({ name: field.name, value })
    }
  }
}
