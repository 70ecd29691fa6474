import { describe, expect, it, vi } from 'vitest'
import {
  createReferenceFetcher,
  populateByConvention,
  populateByReference,
  referenceFetcher
} from '../src/index.js'

describe('referenceFetcher', () => {
  const POSTS = [
    { id: 1, user: 'a', tags: [1, 2] },
    { id: 2, user: 'a', tags: [2] }
  ]
  const levels = () => ({
    root: vi.fn(async () => ({ posts: POSTS })),
    user: vi.fn(async (id) => ({ user: { id, team: 't' } })),
    team: vi.fn(async (id) => ({ id })),
    tags: vi.fn(async (list) => list.map((id) => ({ id }))),
    votes: vi.fn(async (list) => ({ votes: list.map((post) => ({ id: `v${post}` })) }))
  })
  const plan = (fetch, more = {}) => ({
    entity: 'posts',
    fetch: fetch.root,
    refs: [
      { entity: 'user', fetch: fetch.user, refs: [{ entity: 'team', fetch: fetch.team }], ...more },
      { entity: 'labels', relationName: 'tags', fetch: fetch.tags, batch: true }
    ],
    sides: [{ entity: 'votes', fetch: fetch.votes }]
  })

  it('resolves to flat maps, with one fetch for each distinct id or batch', async () => {
    const fetch = levels()
    expect(await referenceFetcher(plan(fetch))).toEqual({
      posts: { 1: POSTS[0], 2: POSTS[1] },
      user: { a: { id: 'a', team: 't' } },
      team: { t: { id: 't' } },
      labels: { 1: { id: 1 }, 2: { id: 2 } },
      votes: { v1: { id: 'v1' }, v2: { id: 'v2' } }
    })
    expect([fetch.user, fetch.tags, fetch.votes].map(({ mock }) => mock.calls)).toEqual([
      [['a']],
      [[[1, 2]]],
      [[[1, 2]]]
    ])
  })

  it('skips what its own cache has, unless told not to', async () => {
    const [fetch, fetcher] = [levels(), createReferenceFetcher()]
    const counts = () => [fetch.root, fetch.user, fetch.team].map(({ mock }) => mock.calls.length)
    expect(await fetcher(plan(fetch))).toEqual(await fetcher(plan(fetch)))
    expect(counts()).toEqual([1, 1, 1])
    await fetcher({ ...plan(fetch, { noCache: true }), rootNoCache: true })
    expect(counts()).toEqual([2, 2, 1])
    await createReferenceFetcher()(plan(fetch))
    expect(counts()).toEqual([3, 3, 2])
  })

  it('rejects on a failure, and does not remember it', async () => {
    const [fetch, fetcher] = [levels(), createReferenceFetcher()]
    fetch.user.mockRejectedValueOnce(new Error('down'))
    await expect(fetcher(plan(fetch))).rejects.toThrow('down')
    expect((await fetcher(plan(fetch))).user.a.id).toBe('a')
  })

  it('lets only an optional reference be missing', async () => {
    const fetch = { ...levels(), root: async () => [{ id: 1, tags: [] }] }
    await expect(createReferenceFetcher()(plan(fetch))).rejects.toThrow(/'1' has no 'user'.*optional/)
    expect((await createReferenceFetcher()(plan(fetch, { optional: true }))).user).toEqual({})
  })
})

describe('graphs in memory', () => {
  it('follows references through a cycle, down to the depth', () => {
    const ref = (id) => ({ $ref: 'people', id })
    const graph = {
      people: [
        { id: 1, friends: [ref(2), ref(9)] },
        { id: 2, friends: [ref(1)] }
      ]
    }
    expect(populateByReference(2, graph, graph.people[0])).toEqual({
      id: 1,
      friends: [{ id: 2, friends: [graph.people[0]] }, ref(9)]
    })
    expect(populateByReference(0, graph, graph.people[0])).toEqual(graph.people[0])
  })

  it('follows keys that name a collection, in the plural or the singular', () => {
    const graph = {
      people: [{ id: 'p1', name: 's1', stories: ['s1'] }],
      stories: [{ id: 's1', person: 'p1' }]
    }
    expect(populateByConvention(2, graph, graph.people)).toEqual([
      { id: 'p1', name: 's1', stories: [{ id: 's1', person: graph.people[0] }] }
    ])
    expect(graph.stories[0].person).toBe('p1')
  })

  it('resolves only what is read', () => {
    const graph = { people: [{ id: 'p1', person: 'p1' }] }
    expect(populateByConvention(Infinity, graph, graph.people[0]).person.person.person.id).toBe('p1')
  })
})
