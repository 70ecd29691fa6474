import { BadRequest } from '@feathersjs/errors'
import { shallowPopulate } from '@rachis/populate'
import { describe, expect, it } from 'vitest'
import { computed, createSSRApp, h, ref, watch } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { connect } from '../../client/test/setup.js'
import { createFeathersStore, reduceInstance, useFind, useGet } from '../src/index.js'
import { becomes, inScope, RELATIONS, settle, start, titles } from './setup.js'

const names = (items) => items.map(({ name }) => name)

describe('a service', () => {
  it('gives one instance for a record, and keeps it current', async () => {
    const { todos, remote } = await start()
    const open = computed(() =>
      titles(todos.findInStore({ query: { done: false, $sort: { title: -1 }, $limit: 3 } }).data)
    )
    expect(open.value).toBe('')
    const { data, total } = await todos.find({ qid: 'list' })
    expect([total, await todos.count({ query: { id: { $gt: 3 } } }), todos.countInStore()]).toEqual([5, 2, 5])
    expect(await todos.get(1)).toBe(data[0])
    expect(todos.pagination.list['{}']['{"$limit":10,"$skip":0}'].ids).toEqual([1, 2, 3, 4, 5])
    await remote().patch(5, { done: true })
    await remote().remove(4)
    await remote().create({ title: 'z', done: false })
    await becomes(() => open.value, 'zcb')
    await todos.update(1, { title: 'new' })
    expect(data[0].toJSON()).toEqual({ id: 1, title: 'new' })
  })

  it('tells what is pending and what has failed, by method and by id', async () => {
    const { todos, hold } = await start()
    const write = await hold(() => todos.patch(1, { title: 'x' }))
    expect([
      todos.isPending(),
      todos.isPending('patch', 1),
      todos.isPending('patch', 2),
      todos.isPending('get')
    ]).toEqual([true, true, false, false])
    write.fail(new BadRequest('No'))
    await expect(write.call).rejects.toThrow('No')
    expect([todos.isPending(), todos.errorOf('patch', 1).message, todos.errorOf('patch', 2)]).toEqual([
      false,
      'No',
      null
    ])
    await todos.patch(1, { title: 'x' })
    expect(todos.errorOf('patch')).toBe(null)
  })

  it('lets handleEvents ignore an event, or unwrap it', async () => {
    const handleEvents = { created: () => false, patched: ({ event }) => [true, event] }
    const { todos, remote } = await start({ handleEvents })
    const { items, load } = inScope(() => useFind({ service: todos }))
    await load()
    await settle()
    await remote().create({ title: 'f' })
    remote().emit('patched', { event: { id: 1, title: 'x', done: false, tagIds: [] } })
    await becomes(() => titles(items.value), 'xbcde')
    expect(todos.countInStore()).toBe(5)
  })

  it('is empty after a logout, also after a late reply', async () => {
    const { todos, client, logIn, hold } = await start()
    await logIn(client, 1)
    await todos.find()
    todos.new()
    const write = await hold(() => todos.patch(1, { title: 'x' }))
    await client.logout()
    write.open()
    await write.call
    await settle()
    expect(todos.countInStore({ temps: true })).toBe(0)
  })

  it('names what is wrong with a relation or an include', async () => {
    const { client, todos } = await start()
    const services = { a: { relations: { b: { service: 'b', keyHere: 'bId' } } } }
    expect(() => createFeathersStore(client, { services }).service('a')).toThrow(/'b' needs a 'keyThere'/)
    expect(() => inScope(() => useFind({ service: todos, include: ['tag'] }))).toThrow(/no relation 'tag'/)
    expect(() => useFind({ service: 'todos' })).toThrow(/no store here/)
  })
})

describe('an instance', () => {
  const trims = (app) =>
    app.service('todos').hooks({ before: { patch: [({ data }) => void (data.title &&= data.title.trim())] } })

  it('is temporary until it is saved, and stays the same object', async () => {
    const setupInstance = (todo) => void (todo.at &&= new Date(todo.at))
    const { todos, writes } = await start({
      services: { todos: { instanceDefaults: () => ({ done: false }), setupInstance } }
    })
    const todo = todos.new({ title: 'f', at: '2026-01-01T00:00:00.000Z' })
    expect([todo.isTemp, todos.countInStore(), todos.countInStore({ temps: true })]).toEqual([true, 0, 1])
    expect(await todo.clone({ title: 'g' }).save()).toBe(todo)
    await settle()
    expect(writes).toEqual([['create', { title: 'g', done: false, at: '2026-01-01T00:00:00.000Z' }]])
    expect(todo).toMatchObject({
      id: 6,
      title: 'g',
      at: new Date('2026-01-01'),
      isTemp: false,
      isDirty: false
    })
    expect(todos.findInStore({ temps: true }).data).toHaveLength(1)
    expect(todos.getFromStore(6)).toBe(todo)
    await todo.remove()
    expect(todos.getFromStore(6)).toBe(null)
  })

  it('sends only what the user changed, and takes remote changes around an edit', async () => {
    const { todos, remote, writes } = await start({}, trims)
    await remote().patch(1, { place: { city: 'Rome', zip: 1 } })
    const todo = await todos.get(1)
    const clone = todo.clone()
    clone.title = ' mine '
    clone.place.city = 'Oslo'
    await remote().patch(1, { title: 'theirs', done: true, place: { city: 'Rome', zip: 2 } })
    await becomes(() => clone.toJSON(), {
      id: 1,
      title: ' mine ',
      done: true,
      tagIds: [2, 1],
      place: { city: 'Oslo', zip: 2 }
    })
    expect(todo.title).toBe('theirs')
    await clone.save()
    await clone.save()
    expect(writes).toEqual([['patch', { title: ' mine ', place: { city: 'Oslo', zip: 2 } }]])
    expect([todo.title, clone.title, clone.isDirty]).toEqual(['mine', 'mine', false])
  })

  it('keeps what is typed during a save', async () => {
    const { todos, hold } = await start()
    const clone = (await todos.get(1)).clone({ title: 'x' })
    const write = await hold(() => clone.save())
    clone.title = 'xy'
    write.open()
    expect([(await write.call).title, clone.title, clone.isDirty]).toEqual(['x', 'xy', true])
  })

  it('saves a value that is changed back while a save is under way', async () => {
    const { todos, hold, remote } = await start()
    const todo = await todos.get(1)
    const clone = todo.clone({ done: true })
    const write = await hold(() => clone.save({ optimistic: true }))
    const other = todo.clone({ done: false })
    clone.done = false
    expect([clone.isDirty, other.isDirty]).toEqual([true, true])
    write.open()
    await write.call
    await clone.save()
    expect([todo.done, (await remote().get(1)).done]).toEqual([false, false])
  })

  it('does not take over an optimistic value that is then refused', async () => {
    const { todos, hold } = await start()
    const todo = await todos.get(1)
    const write = await hold(() => todo.clone({ title: 'x' }).save({ optimistic: true }))
    const form = todo.clone()
    write.fail(new BadRequest())
    await expect(write.call).rejects.toThrow()
    expect([form.title, form.isDirty]).toEqual(['a', false])
  })

  it('commits and resets without a request', async () => {
    const { todos, writes } = await start()
    const todo = await todos.get(1)
    const clone = todo.clone({ title: 'x', extra: 1 })
    expect(clone.reset().toJSON()).toEqual(todo.toJSON())
    clone.tagIds.push(3)
    expect(clone.commit()).toBe(todo)
    expect([todo.tagIds, writes]).toEqual([[2, 1, 3], []])
    await todo.save()
    expect(writes).toEqual([['patch', { tagIds: [2, 1, 3] }]])
  })

  it.each([true, false])(
    'takes an optimistic save back when the connection drops, and keeps the edit (in a list: %s)',
    async (isListed) => {
      const { todos, hold, drop } = await start()
      if (isListed)
        await inScope(() => useFind({ service: todos, params: { query: { done: false } } })).load()
      const todo = await todos.get(1)
      await settle()
      const clone = todo.clone({ done: true })
      const write = await hold(() => clone.save({ optimistic: true }))
      expect([todo.done, todo.isPending]).toEqual([true, true])
      drop()
      await expect(write.call).rejects.toMatchObject({ name: 'Unavailable' })
      expect([todo.done, clone.done, clone.isDirty]).toEqual([false, true, true])
      expect(todos.getFromStore(1)).toBe(todo)
    }
  )
})

describe.each([
  ['events', false],
  ['the server', true]
])('by %s', (_source, server) => {
  it("shows the server's page, kept live, and turns pages", async () => {
    const { todos, remote } = await start({ server })
    const list = inScope(() =>
      useFind({ service: todos, params: { query: { $sort: { title: 1 }, $limit: 2 } } })
    )
    await becomes(() => titles(list.items.value), 'ab')
    list.next()
    await becomes(() => titles(list.items.value), 'cd')
    await remote().remove(1)
    await becomes(
      () => [titles(list.items.value), list.total.value, list.pageCount.value, list.canNext.value],
      ['de', 4, 2, false]
    )
  })

  it('drops a removed record from the store', async () => {
    const { todos, remote } = await start({ server })
    const [list, one] = [
      inScope(() => useFind({ service: todos })),
      inScope(() => useGet({ service: todos, id: 2 }))
    ]
    await Promise.all([list.load(), one.load()])
    expect(one.item.value).toBe(list.items.value[1])
    await remote().remove(2)
    await becomes(
      () => [titles(todos.findInStore().data), one.item.value, one.error.value?.name],
      ['acde', null, 'NotFound']
    )
  })

  it('keeps the instance of a record that a save moves out of its list', async () => {
    const { todos } = await start({ server })
    const { items, load } = inScope(() => useFind({ service: todos, params: { query: { done: false } } }))
    await load()
    const [todo] = items.value
    await todo.clone({ done: true }).save()
    await becomes(() => titles(items.value), 'bcde')
    expect(todos.getFromStore(1)).toBe(todo)
    expect(todo.done).toBe(true)
  })

  it('includes relations in batches, at any depth, and keeps them live', async () => {
    const { todos, remote, reads } = await start({ server })
    const { items, load } = inScope(() => useFind({ service: todos, include: ['tags.parent'] }))
    await load()
    const [todo] = items.value
    expect([names(todo.tags), todo.tags[0].parent.name, todo.tags[1].parent]).toEqual([
      ['work', 'home'],
      'all',
      null
    ])
    expect(todo.tags[0].todos[0]).toBe(todo)
    expect(reads.map(({ query }) => query.id?.$in)).toEqual([undefined, [1, 2], [3]])
    await remote('tags').patch(1, { name: 'garden' })
    await remote('tags').create({ name: 'new' })
    await remote().patch(1, { tagIds: [4, 1] })
    await becomes(() => names(todo.tags), ['new', 'garden'])
  })

  it('moves populated records to their own service, and does not send them back', async () => {
    const include = { nameAs: 'tags', ...RELATIONS.todos.relations.tags }
    const { todos, tags, remote, writes } = await start({ server }, (app) =>
      app.service('todos').hooks({ after: { all: [shallowPopulate({ include })] } })
    )
    const { items, load } = inScope(() => useFind({ service: todos }))
    await load()
    const [first, second] = items.value
    expect(first.tags[1]).toBe(tags.getFromStore(1))
    await remote('tags').patch(1, { name: 'garden' })
    await becomes(() => [names(first.tags), names(second.tags)], [['work', 'garden'], ['garden']])
    await first.update({ optimistic: true })
    expect(writes).toEqual([['update', { id: 1, title: 'a', done: false, tagIds: [2, 1] }]])
  })
})

describe('useFind and useGet', () => {
  it('skip on null, debounce, and ignore a late reply', async () => {
    const { todos, reads, hold } = await start()
    const title = ref(null)
    const { items, isPending } = inScope(() =>
      useFind({
        service: todos,
        params: () => title.value && { query: { title: title.value } },
        debounce: 300
      })
    )
    expect([items.value, isPending.value]).toEqual([[], false])
    const late = await hold(() => void (title.value = 'a'))
    title.value = 'b'
    await Promise.resolve()
    title.value = 'c'
    await becomes(() => titles(items.value), 'c')
    late.open()
    await settle()
    expect([titles(items.value), isPending.value, reads.map(({ query }) => query.title)]).toEqual([
      'c',
      false,
      ['a', 'c']
    ])
  })

  it('follow an id, and end with their scope', async () => {
    const { todos, app } = await start({ server: true, keepServerFor: 0 })
    const id = ref(1)
    const { item, stop } = inScope(() => useGet({ service: todos, id }))
    await becomes(() => item.value?.title, 'a')
    id.value = 2
    await becomes(() => item.value?.title, 'b')
    stop()
    await becomes(() => app.live.subscriptions, 0)
  })

  it('query the store under fetchParams, local and queryWhen', async () => {
    const { todos, reads } = await start()
    const params = { query: { id: { $gt: 3 } } }
    const lists = [{ fetchParams: {} }, { local: true }, { queryWhen: false }, { immediate: false }].map(
      (options) => inScope(() => useFind({ service: todos, params, ...options }))
    )
    await becomes(() => lists.map(({ items }) => titles(items.value)), Array(4).fill('de'))
    expect(reads).toHaveLength(1)
    await lists[3].find()
    expect(reads).toHaveLength(2)
  })

  it('check included records after a reconnect, also those that the store had', async () => {
    const { todos, tags, remote, drop } = await start()
    tags.addToStore(await remote('tags').get(1))
    const { item, load } = inScope(() => useGet({ service: todos, id: 2, include: ['tags'] }))
    await load()
    await remote('tags')._patch(1, { name: 'unheard' })
    drop()
    await becomes(() => names(item.value.tags), ['unheard'])
  })

  it('do not fetch when a relation is read, and keep their array when a row changes', async () => {
    const { todos, reads, remote } = await start()
    const { items, load } = inScope(() => useFind({ service: todos }))
    await load()
    expect(items.value[0].tags).toEqual([])
    const changes = []
    inScope(() => void watch(items, (now) => changes.push(now)))
    await remote().patch(1, { title: 'x' })
    await becomes(() => titles(items.value), 'xbcde')
    expect([changes, reads.filter(({ path }) => path === 'tags')]).toEqual([[], []])
  })
})

it("renders on a server with no other visitor's events, and hydrates with no second fetch", async () => {
  const server = await start()
  const render = (store) => {
    const setup = () => {
      const { items } = useFind({ service: 'todos', params: { query: { $limit: 1 } }, include: ['tags'] })
      return () => h('p', items.value.map((todo) => `${todo.title}: ${names(todo.tags)}`).join())
    }
    return renderToString(createSSRApp({ setup }).use(store))
  }
  const onServer = createFeathersStore(server.app, { services: RELATIONS, params: { provider: 'rest' } })
  const loaded = reduceInstance(await onServer.service('todos').get(3))
  expect(await render(onServer)).toBe('<p>a: work,home</p>')
  const state = onServer.dehydrate()
  await server.remote('tags').create({ name: 'of another visitor' })
  await settle()
  expect(onServer.service('tags').countInStore()).toBe(2)
  onServer.close()

  const store = createFeathersStore((await connect(server)).client, { services: RELATIONS })
  const reads = server.reads.length
  store.hydrate(state)
  const todo = store.reviveInstance(loaded)
  expect(await render(store)).toBe('<p>a: work,home</p>')
  expect(await store.service('todos').get(3)).toBe(todo)
  expect(server.reads).toHaveLength(reads)
  await server.remote().patch(3, { title: 'x' })
  await becomes(() => todo.title, 'x')
  store.close()
})
