import { feathers } from '@feathersjs/feathers'
import socketio from '@feathersjs/socketio-client'
import { createHooks, createSchema, FeathersAdapter, Figbird, service } from 'rachis/react'
import { io } from 'socket.io-client'

export interface City {
  id: number
  name: string
  country: string
  countryInfo: { name: string } | null
  population: number
  capital: boolean
}

/** What the visitor has asked for. */
export interface Choice {
  text: string
  countries: unknown[]
  kinds: unknown[]
  sortField: 'name' | 'country' | 'population'
  sortDir: 'asc' | 'desc'
  page: number
}

export const PAGE_SIZE = 10
export const STEP = 100_000

const client = feathers().configure(socketio(io({ transports: ['websocket'], reconnectionDelayMax: 2000 })))
const schema = createSchema({
  services: { cities: service<{ item: City; patch: Partial<Record<keyof City, string>> }>() }
})

export const { useSearch, useMutation } = createHooks(
  new Figbird({ schema, adapter: new FeathersAdapter(client, { server: true }) })
)

/** The rows, their number, both facets and the histogram, which the server keeps current. */
export function useCities({ text, countries, kinds, ...order }: Choice) {
  return useSearch({
    collection: 'cities',
    ...order,
    pageSize: PAGE_SIZE,
    filters: [
      { key: 'name', type: 'text', field: 'name', value: text.trim().replace(/\s+/g, ' ') },
      {
        key: 'countries',
        type: 'facet',
        field: 'country',
        values: countries,
        size: 10,
        lookup: { from: 'countries' }
      },
      { key: 'kinds', type: 'facet', field: 'capital', values: kinds }
    ],
    charts: [{ key: 'sizes', type: 'histogram', field: 'population', interval: STEP }]
  })
}

export const inWords = (number: number): string => number.toLocaleString('en')
