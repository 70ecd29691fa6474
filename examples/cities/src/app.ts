import { feathers } from '@feathersjs/feathers'
import { bodyParser, errorHandler, koa, rest, type Application } from '@feathersjs/koa'
import socketio from '@feathersjs/socketio'
import type { CommonOptions } from 'rachis'
import type { MemoryService } from 'rachis/memory'
import { shallowPopulate } from 'rachis/populate'
import { countryService, type Country } from './countries.js'
import type { CityService, Database } from './databases/database.js'

/** The same for every engine. */
export const OPTIONS: CommonOptions = {
  paginate: { default: 10, max: 100 },
  emptyAsNull: false,
  whitelist: ['$like', '$notlike', '$ilike', '$after', '$total'],
  cursorFields: ['population', 'name']
}

export type App = Application<{ cities: CityService; countries: MemoryService<Country> }>

export function createApp({ cities }: Database): App {
  const app: App = koa(feathers())
  app.use(errorHandler())
  app.use(bodyParser())
  app.configure(rest())
  app.configure(socketio())
  app.use('cities', cities)
  app.use('countries', countryService(), { methods: ['find', 'get'] })

  const withCountry = shallowPopulate({
    include: {
      service: 'countries',
      nameAs: 'countryInfo',
      keyHere: 'country',
      keyThere: 'code',
      asArray: false
    }
  })
  app.service('cities').hooks({ after: { all: [withCountry] } })

  app.on('connection', (connection) => app.channel('everyone').join(connection))
  app.publish(() => app.channel('everyone'))
  return app
}
