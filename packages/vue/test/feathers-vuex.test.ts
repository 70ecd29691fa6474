import { expect, it, onTestFinished } from 'vitest'
import { createStore } from 'vuex'
import { connect } from '../../client/test/setup.js'
import { feathersVuex, useFind } from '../src/index.js'
import { becomes, inScope, startServer, titles } from './setup.js'

async function start(options = {}) {
  const server = await startServer()
  const { client } = await connect(server)
  const { BaseModel, makeServicePlugin, makeAuthPlugin, models, store } = feathersVuex(client)
  onTestFinished(store.close)
  class Tag extends BaseModel {
    static modelName = 'Tag'
  }
  class Todo extends BaseModel {
    static modelName = 'Todo'
    static instanceDefaults = () => ({
      title: '',
      get loud() {
        return this.title.toUpperCase()
      }
    })
    static setupInstance(data, { models: { api } }) {
      if (data.tag) data.tag = new api.Tag(data.tag)
      return data
    }
  }
  const plugins = [
    makeServicePlugin({ Model: Todo, service: client.service('todos'), ...options }),
    makeServicePlugin({ Model: Tag, service: client.service('tags') }),
    makeAuthPlugin({ userService: 'users' })
  ]
  // Strict mode throws when something changes the state outside a mutation.
  return { ...server, client, models, Todo, Tag, vuex: createStore({ strict: true, plugins }) }
}

it('has the old state, getters and actions', async () => {
  const { vuex, remote, Todo, models, hold } = await start()
  const { state, getters, dispatch } = vuex
  const read = await hold(() => dispatch('todos/find', { query: { $limit: 3 } }))
  expect(state.todos.isFindPending).toBe(true)
  read.open()
  await read.call
  expect(state.todos).toMatchObject({ idField: 'id', servicePath: 'todos', modelName: 'Todo' })
  expect([state.todos.ids, state.todos.pagination.default.mostRecent.total]).toEqual([[1, 2, 3], 5])
  expect(state.todos.keyedById[1]).toBeInstanceOf(models.api.Todo)

  await dispatch('todos/patch', [1, { title: 'x' }])
  await dispatch('todos/create', { title: 'f' })
  await dispatch('todos/remove', 2)
  await remote().patch(3, { title: 'y' })
  await becomes(() => titles(getters['todos/list']), 'xyf')
  expect([
    getters['todos/get'](1).loud,
    Todo.countInStore({ query: { title: 'f' } }),
    await Todo.count()
  ]).toEqual(['X', 1, 5])
  await expect(dispatch('todos/get', 99)).rejects.toThrow()
  expect(state.todos.errorOnGet.name).toBe('NotFound')
})

it('has the old mutations, and extend', async () => {
  const extend = () => ({
    state: { finds: 0 },
    mutations: { found: (state) => state.finds++ },
    actions: { afterFind: ({ commit }) => commit('found') }
  })
  const { vuex, Todo } = await start({ extend })
  const { state, commit, getters } = vuex
  commit('todos/addItems', [
    { id: 8, title: 'h' },
    { id: 9, title: 'i' }
  ])
  commit('todos/updateItem', { id: 8, title: 'x' })
  commit('todos/removeItem', 9)
  commit('todos/createCopy', 8)
  getters['todos/getCopyById'](8).title += 'y'
  commit('todos/commitCopy', 8)
  expect(titles(getters['todos/list'])).toBe('xy')
  commit('todos/clearAll')
  expect([state.todos.ids, state.todos.copiesById]).toEqual([[], {}])
  await Todo.find()
  expect(state.todos.finds).toBe(1)
})

it('makes instances with new', async () => {
  const { vuex, Todo, Tag, writes, remote } = await start()
  const { items } = inScope(() => useFind({ model: Todo, params: { query: {}, temps: true } }))
  const todo = new Todo({ title: 'f', tag: { id: 1, name: 'home' } })
  expect(vuex.state.todos.tempsById[todo.__id]).toBe(todo)
  expect(todo.tag).toBe(Tag.getFromStore(1))
  await becomes(() => titles(items.value), 'abcdef')
  await todo.save()
  expect([todo.id, todo.__isTemp, writes]).toEqual([
    6,
    false,
    [['create', { title: 'f', tag: { id: 1, name: 'home' } }]]
  ])
  expect(await new Todo({ id: 6, done: true }).save()).toBe(todo)
  await todo.update()
  expect(await remote().get(6)).toMatchObject({ done: true, tag: { id: 1 } })

  await remote().patch(1, { tag: { id: 1, name: 'home' } })
  await remote('tags').patch(1, { name: 'garden' })
  await becomes(() => items.value[0].tag?.name, 'garden')
  await items.value[0].clone({ title: 'x' }).save({ optimistic: true, query: { $select: ['title'] } })
  await becomes(() => titles(items.value), 'xbcdef')
})

it('logs in and out', async () => {
  const { vuex, logIn, remote, Todo } = await start()
  await vuex.dispatch('auth/authenticate', { strategy: 'jwt', accessToken: await logIn.tokenOf(1) })
  expect([vuex.getters['auth/isAuthenticated'], vuex.state.auth.payload.sub]).toEqual([true, '1'])
  await remote('users').patch(1, { name: 'Grace' })
  await becomes(() => vuex.state.auth.user.name, 'Grace')
  await Todo.find()
  await vuex.dispatch('auth/logout')
  expect([vuex.state.auth.user, vuex.state.auth.accessToken, vuex.state.todos.ids]).toEqual([null, null, []])
})
