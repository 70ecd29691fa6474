import { feathers } from '@feathersjs/feathers'
import { errorHandler, koa, rest, type Application } from '@feathersjs/koa'
import socketio from '@feathersjs/socketio'
import type { CommonOptions } from 'rachis'
import { live } from 'rachis/live'
import type { MemoryService } from 'rachis/memory'
import { shallowPopulate } from 'rachis/populate'
import { searchkit } from 'rachis/search'
import { readBody } from './body.js'
import { checkCity } from './check-city.js'
import { countryService, type Country } from './countries.js'
import type { CityService, Database } from './databases/database.js'
import { servePage } from './serve-page.js'

/** The same for every engine. */
export const OPTIONS: CommonOptions = {
  paginate: { default: 10, max: 100 },
  emptyAsNull: false,
  whitelist: ['$like', '$notlike', '$ilike', '$after', '$total'],
  cursorFields: ['population', 'name']
}

export type App = Application<{ cities: CityService; countries: MemoryService<Country> }>

export function createApp({ cities, name, lacks }: Database): App {
  const app: App = koa(feathers())
  app.use(errorHandler())
  app.use(servePage({ name, lacks }))
  app.use(readBody)
  app.configure(rest())
  app.configure(socketio())
  app.configure(live({ services: ['search'], shareReads: true }))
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
  app.service('cities').hooks({
    before: { create: [checkCity], update: [checkCity], patch: [checkCity] },
    after: { all: [withCountry] }
  })
  app.configure(
    searchkit({
      services: {
        cities: { fields: ['name', 'country', 'population', 'capital'] },
        countries: { fields: [] }
      }
    })
  )

  app.on('connection', (connection) => app.channel('everyone').join(connection))
  app.publish(() => app.channel('everyone'))
  return app
}
