import { EventEmitter } from 'node:events'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, onTestFinished } from 'vitest'
import { connect, eventually, gate, memory, serve, settle } from '../../client/test/setup.js'
import { FeathersAdapter, Figbird, matcher, useFind } from '../src/index.js'

function figbirdOf(adapter) {
  const figbird = new Figbird({ adapter })
  onTestFinished(() => figbird.store.close())
  return figbird
}

async function start(options, Adapter = FeathersAdapter) {
  const server = await serve(async (app) => {
    app.use('notes', memory({ paginate: { default: 3, max: 5 } }))
    await app.service('notes').create([...'bdfhjlnprt'].map((text) => ({ text })))
  })
  const { client } = await connect(server)
  return { ...server, notes: server.app.service('notes'), figbird: figbirdOf(new Adapter(client, options)) }
}

function watch(figbird, params, desc) {
  const query = figbird.query({ serviceName: 'notes', method: 'find', params, ...desc })
  const stop = query.subscribe(() => undefined)
  const texts = () =>
    query
      .getSnapshot()
      .data?.map(({ text }) => text)
      .join('')
  return { query, stop, texts, shows: (expected) => eventually(() => expect(texts()).toBe(expected)) }
}

it('keeps a page sorted, trimmed, filled and counted', async () => {
  const { figbird, notes } = await start()
  const { query, shows } = watch(figbird, { query: { $sort: { text: 1 } } })
  expect(query.getSnapshot()).toMatchObject({ status: 'loading', data: null, error: null, isFetching: true })
  await shows('bdf')
  await notes.create({ text: 'c' })
  await shows('bcd')
  expect(query.getSnapshot().meta).toEqual({ total: 11, limit: 3, skip: 0 })
  await figbird.mutate({ serviceName: 'notes', method: 'remove', id: 1 })
  await shows('cdf')
  expect(query.getSnapshot().meta.total).toBe(10)
})

it('makes no request under skip, or without an id', async () => {
  const { figbird, reads } = await start()
  const queries = [watch(figbird, { skip: true }), watch(figbird, {}, { method: 'get', resourceId: null })]
  await settle()
  expect(reads).toEqual([])
  for (const { query } of queries)
    expect(query.getSnapshot()).toMatchObject({ data: null, isFetching: false })
})

it.each([
  ['merge', 'xdf', 1],
  ['refetch', 'xdf', 2],
  ['disabled', 'bdf', 1]
])('under realtime %s, an event gives %s after %i requests', async (realtime, texts, requests) => {
  const { figbird, notes, reads } = await start()
  const { shows } = watch(figbird, { realtime })
  await shows('bdf')
  await settle()
  await notes.patch(1, { text: 'x' })
  await settle()
  await shows(texts)
  expect(reads).toHaveLength(requests)
})

it.each([
  ['swr', 'bdf', 2],
  ['cache-first', 'bdf', 1],
  ['network-only', undefined, 2]
])(
  'under %s, a cached query starts with %s, and %i requests are made',
  async (fetchPolicy, first, requests) => {
    const { figbird, reads } = await start()
    const earlier = watch(figbird, { fetchPolicy })
    await earlier.shows('bdf')
    earlier.stop()
    const later = watch(figbird, { fetchPolicy })
    expect(later.texts()).toBe(first)
    await settle()
    await later.shows('bdf')
    await eventually(() => expect(reads).toHaveLength(requests))
  }
)

describe('allPages', () => {
  it('reads pages of the size that the adapter gives', async () => {
    const { figbird, reads } = await start({ defaultPageSize: 2, defaultPageSizeWhenFetchingAll: 5 })
    await watch(figbird, { allPages: true }).shows('bdfhjlnprt')
    expect(reads).toHaveLength(2)
    await watch(figbird).shows('bd')
  })

  it('asks for later pages while one is under way, with parallel', async () => {
    const { figbird, notes, reads } = await start()
    const { hook, hold } = gate()
    notes.hooks({ before: { find: [({ params }) => (params.query.$skip === 3 ? hook() : undefined)] } })
    let list
    const second = await hold(
      () => void (list = watch(figbird, { allPages: true, parallel: true, parallelLimit: 2 }))
    )
    await eventually(() => expect(reads.map(({ query }) => query.$skip ?? 0)).toEqual([0, 3, 6]))
    second.open()
    await list.shows('bdfhjlnprt')
  })
})

it('ignores an event that is older than the record', async () => {
  const { figbird, notes } = await start()
  await notes.patch(1, { updatedAt: 5 })
  const { shows } = watch(figbird)
  await shows('bdf')
  await settle()
  notes.emit('patched', { id: 1, text: 'old', updatedAt: 4 })
  await notes.patch(2, { text: 'x' })
  await shows('bxf')
})

it('tells apart two matchers that look alike', async () => {
  const { figbird, notes } = await start()
  const only =
    (wanted) =>
    () =>
    ({ text }) =>
      text === wanted
  const lists = ['x', 'y'].map((text) => watch(figbird, { query: { id: { $gt: 10 } }, matcher: only(text) }))
  await settle()
  await notes.create({ text: 'y' })
  await lists[1].shows('y')
})

it('lists the watched queries', async () => {
  const { figbird } = await start()
  const states = []
  figbird.subscribeToStateChanges((state) => states.push(state))
  const { shows, stop } = watch(figbird)
  await shows('bdf')
  await eventually(() =>
    expect([...states.at(-1).get('notes').queries.values()][0].state.status).toBe('success')
  )
  stop()
  expect(figbird.getState().size).toBe(0)
})

it('calls a subclass of the adapter, and still hears the events', async () => {
  class Shorter extends FeathersAdapter {
    find(name, params) {
      return super.find(name, { ...params, query: { ...params.query, $limit: 2 } })
    }
  }
  const { figbird, notes } = await start({}, Shorter)
  const { shows } = watch(figbird)
  await shows('bd')
  await notes.patch(2, { text: 'x' })
  await shows('bx')
})

it('works through a custom adapter, with its own ids and queries', async () => {
  const [rows, bus] = [
    [
      { key: 1, text: 'ab' },
      { key: 2, text: 'c' }
    ],
    new EventEmitter()
  ]
  const startsWith =
    ({ prefix }) =>
    ({ text }) =>
      text.startsWith(prefix)
  const figbird = figbirdOf({
    find: async (_name, { query }) => ({ data: rows.filter(startsWith(query)), meta: { source: 'mine' } }),
    get: async (_name, id) => ({ data: rows.find(({ key }) => key === id) }),
    mutate: async (_name, _method, [data]) => rows[rows.push(data) - 1],
    subscribe: (_name, { removed }) => bus.on('gone', removed) && (() => bus.off('gone', removed)),
    getId: ({ key }) => key,
    matcher: startsWith
  })
  const { query, shows } = watch(figbird, { query: { prefix: 'a' } })
  await shows('ab')
  expect(query.getSnapshot().meta.source).toBe('mine')
  await figbird.mutate({ serviceName: 'notes', method: 'create', data: { key: 3, text: 'ax' } })
  await shows('abax')
  bus.emit('gone', rows.shift())
  await shows('ax')
  figbird.store.close()
  expect(bus.listenerCount('gone')).toBe(0)
})

it('exports the test of a query', () => {
  const matches = matcher({ n: { $gt: 1 }, tag: { $ne: 'x' }, name: { $exists: 'false' }, $limit: 1 })
  expect([{ n: 2 }, { n: 1 }, { n: 2, tag: 'x' }, { n: 2, name: '' }].map(matches)).toEqual([
    true,
    false,
    false,
    false
  ])
  expect(matcher({ $search: 'a' }, { filters: ['$search'] })({})).toBe(true)
  expect(() => matcher({ n: { $near: 1 } })).toThrow(/\$near/)
})

it('names the provider that a hook lacks', () => {
  expect(() => renderToString(createElement(() => useFind('notes').status))).toThrow(/FigbirdProvider/)
})
