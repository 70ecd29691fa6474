import { live } from '@rachis/live'
import { expect, onTestFinished } from 'vitest'
import { effectScope } from 'vue'
import { connect, eventually, gate, memory, serve, withUsers } from '../../client/test/setup.js'
import { createFeathersStore } from '../src/index.js'

export { eventually, settle } from '../../client/test/setup.js'

export const RELATIONS = {
  todos: { relations: { tags: { service: 'tags', keyHere: 'tagIds', keyThere: 'id' } } },
  tags: {
    relations: {
      todos: { service: 'todos', keyHere: 'id', keyThere: 'tagIds' },
      parent: { service: 'tags', keyHere: 'parentId', keyThere: 'id', asArray: false }
    }
  }
}

/** A server with five todos and three tags. Under `server`, it publishes no events. */
export async function startServer({ server: isSilent } = {}, configure) {
  const [{ hook, hold }, writes] = [gate(), []]
  let logIn
  const server = await serve(async (app) => {
    logIn = withUsers(app, [{ id: 1, name: 'Ada' }])
    for (const path of ['todos', 'tags']) app.use(path, memory({ paginate: { default: 10, max: 2000 } }))
    await app.service('tags').create([{ name: 'home' }, { name: 'work', parentId: 3 }, { name: 'all' }])
    await app
      .service('todos')
      .create([...'abcde'].map((title, at) => ({ title, done: false, tagIds: at === 0 ? [2, 1] : [1] })))
    const note = ({ method, data, params }) =>
      void (data && params.provider && writes.push([method, structuredClone(data)]))
    app
      .service('todos')
      .hooks({ before: { all: [note, ({ params }) => (params.provider ? hook() : undefined)] } })
    app.configure(live({ services: ['todos', 'tags'] }))
    if (isSilent) for (const path of ['todos', 'tags']) app.service(path).publish(() => [])
    await configure?.(app)
  })
  return { ...server, hold, writes, logIn, remote: (path = 'todos') => server.app.service(path) }
}

export async function start(options = {}, configure) {
  const server = await startServer(options, configure)
  const { client, drop } = await connect(server)
  const store = createFeathersStore(client, { services: RELATIONS, ...options })
  onTestFinished(store.close)
  return { ...server, client, drop, store, todos: store.service('todos'), tags: store.service('tags') }
}

export function inScope(run) {
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  return { ...scope.run(run), stop: () => scope.stop() }
}

export const titles = (items) => items.map(({ title }) => title).join('')
export const becomes = (read, expected) => eventually(() => expect(read()).toEqual(expected))
