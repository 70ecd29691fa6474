import { feathers } from '@feathersjs/feathers'
import { hooks, resolve } from '@feathersjs/schema'
import { MemoryService } from '@rachis/memory'
import { searchkit } from '../src/index.js'

const film = (id, genre, minutes, at, directorId, more) => ({
  id,
  genre,
  minutes,
  at: new Date(at),
  directorId,
  budget: id * 10,
  ...more
})

export const FILMS = [
  film(1, 'drama', 120, '2024-03-30T23:30Z', 1, {
    title: '100% Wolf',
    tags: ['a', 'b'],
    studio: { id: 7, name: 'Focus' }
  }),
  film(2, 'drama', 90, '2024-03-31T10:00Z', 2, {
    title: 'The Piano',
    tags: ['a'],
    studio: { id: 8, name: 'Jan' },
    seen: true
  }),
  film(3, 'comedy', 100, '2024-04-01T10:00Z', 1, {
    title: 'Banquet',
    tags: [],
    studio: { id: 7, name: 'Focus' }
  }),
  film(4, 'horror', 80, '2024-04-07T10:00Z', 3, { title: 'Secret', isDraft: true })
]

const DIRECTORS = [
  { id: 1, name: 'Ang Lee', country: 'TW', phone: '1' },
  { id: 2, name: 'Jane Campion', country: 'NZ', phone: '2' },
  { id: 3, name: 'Unlisted', country: 'NZ', phone: '3', isDraft: true }
]

const withoutDrafts = ({ params }) =>
  void (params.provider && !params.user?.isAdmin && (params.query.isDraft = null))
const hiding = (field) =>
  hooks.resolveExternal(
    resolve({ [field]: async (value, _record, { params }) => (params.user?.isAdmin ? value : undefined) })
  )

/** Visitors see no drafts, budgets or phone numbers. */
export async function cinema(options = {}) {
  const app = feathers()
  const fields = { id: 'integer', minutes: 'integer', at: 'date', directorId: 'integer' }
  app.use('films', new MemoryService({ multi: true, fields, paginate: { default: 2, max: 50 } }))
  app.use('directors', new MemoryService({ multi: true, fields: { id: 'integer' } }))
  app.use('secrets', new MemoryService())
  await app.service('films').create(FILMS)
  await app.service('directors').create(DIRECTORS)
  app.service('films').hooks({ around: { all: [hiding('budget')] }, before: { find: [withoutDrafts] } })
  app.service('directors').hooks({ around: { all: [hiding('phone')] }, before: { find: [withoutDrafts] } })
  const services = {
    films: {
      fields: ['genre', 'minutes', 'at', 'directorId', 'budget', 'title', 'tags', 'studio.id', 'seen']
    },
    directors: { fields: ['country', 'phone'] }
  }
  app.configure(searchkit({ services, ...options }))
  const as = (user) => (request) =>
    app.service('search').create({ collection: 'films', ...request }, { provider: 'rest', user })
  return { app, search: as(undefined), asAdmin: as({ isAdmin: true }) }
}
