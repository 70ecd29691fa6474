import { NotFound } from '@feathersjs/errors'
import type { Row } from '@rachis/adapter-commons'
import { own, isRow, quoted, type Untyped } from '@rachis/adapter-commons/kit'
import { Caller } from './collection.js'
import { Input } from './input.js'
import { schemaOf } from './schemas.js'
import { search } from './search.js'
import type { SearchkitOptions } from './types.js'

function check({ services, maxResultSize = 1 }: Partial<SearchkitOptions> = {}): void {
  const hasFields = (listed: unknown): boolean => isRow(listed) && Array.isArray(listed.fields)
  if (!isRow(services) || !Object.values(services).every(hasFields))
    throw new Error(
      "searchkit needs 'services' with the searchable fields of each, as in { films: { fields: ['genre'] } }"
    )
  if (!(maxResultSize >= 1))
    throw new Error("The option 'maxResultSize' of searchkit takes a number, 1 or more")
}

/** Adds the services `search` and `schema`. */
export function searchkit(options: SearchkitOptions): (app: Untyped) => void {
  check(options)
  const { services, maxResultSize = 1000, restrictSchemasForUser } = options
  return (app) => {
    const schemasFor = async (paths: readonly string[], params: Row = {}): Promise<Record<string, Row>> => {
      const entries = paths.map(async (path) => [
        path,
        await schemaOf(app.service(path), services[path]!, params)
      ])
      const schemas: Record<string, Row> = Object.fromEntries(await Promise.all(entries))
      return restrictSchemasForUser ? restrictSchemasForUser(params.user)(schemas) : schemas
    }
    app.use('schema', {
      find: (params: Row) => schemasFor(Object.keys(services), params),
      async get(path: string, params: Row) {
        const schema = own(services, path) && own(await schemasFor([path], params), path)
        if (!schema) throw new NotFound(`No schema found for ${quoted(String(path))}`)
        return schema
      }
    })

    const run = async (given: unknown, { query: _own, ...params }: Row = {}): Promise<Row> => {
      const request = new Input('The search', given)
      const wantsSchema = request.flag('includeSchema')
      const result = await search(new Caller(app, params, services), request, maxResultSize)
      return wantsSchema
        ? { ...result, schema: await app.service('schema').get(request.name('collection'), params) }
        : result
    }
    app.use('search', { create: run, find: (params?: Row) => run(params?.query, params) })
    // A result is the caller's own, so it must not go out as a `created` event.
    const withoutEvent = (context: Untyped): void => void (context.event = null)
    app.service('search').hooks({ before: { create: [withoutEvent] } })
  }
}
