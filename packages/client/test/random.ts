// Seeded queries and writes on the suite's table of people.

export function randomFrom(seed) {
  let state = seed
  const next = () => {
    state = (state + 0x6d2b79f5) | 0
    const mixed = Math.imul(state ^ (state >>> 15), 1 | state)
    const more = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((more ^ (more >>> 14)) >>> 0) / 2 ** 32
  }
  const below = (count) => Math.floor(next() * count)
  return { below, chance: (share) => next() < share, pick: (items) => items[below(items.length)] }
}

const NAMES = ['ada', 'Ada', 'ADA', 'bob', 'Bob', 'cy', 'Zoe', 'zoe', 'édith', 'edith', 'a b', 'ab']
const day = (number) => new Date(Date.UTC(2024, 0, 1 + number))
const IDS = Array.from({ length: 40 }, (_, at) => `p${String(at).padStart(2, '0')}`)

export function generatorFrom(random, { id = 'id', hasPatterns = true } = {}) {
  const { below, chance, pick } = random
  const values = {
    name: () => pick(NAMES),
    age: () => below(8),
    active: () => chance(0.5),
    born: () => day(below(6)),
    owner: () => pick(['x', 'y', 'X'])
  }
  const fields = Object.keys(values)
  const stored = (field) => (chance(0.1) ? null : values[field]())
  const record = () => Object.fromEntries(fields.map((field) => [field, stored(field)]))
  // A route gives its operands as text.
  const operand = (field) => (field === 'age' && chance(0.3) ? String(values.age()) : values[field]())

  function condition() {
    const field = pick(fields)
    const range = () => ({ [pick(['$lt', '$lte', '$gt', '$gte'])]: operand(field) })
    const test = pick([
      () => operand(field),
      () => operand(field),
      () => ({ $ne: operand(field) }),
      () => ({ [pick(['$in', '$nin'])]: [operand(field), operand(field)] }),
      () => (field === 'active' ? null : range()),
      () => (field === 'name' && hasPatterns ? { $like: pick(['a%', '%b', '_oe']) } : { $ne: null })
    ])
    return { [field]: test() }
  }
  const conditions = () =>
    pick([
      () => ({}),
      condition,
      condition,
      () => ({ ...condition(), ...condition() }),
      () => ({ $or: [condition(), condition()] })
    ])()

  /** What to ask the store for, and how many times to load more. */
  function query() {
    if (chance(0.12)) return { id: pick(IDS), params: { query: chance(0.5) ? condition() : {} }, more: 0 }
    const query = conditions()
    if (chance(0.8))
      query.$sort = Object.fromEntries(
        [pick(fields), pick(fields)].slice(below(2)).map((field) => [field, pick([1, -1])])
      )
    if (chance(0.7)) query.$limit = pick([0, 1, 3, 5, 50])
    const paging = below(5)
    if (paging === 0) query.$skip = 1 + below(6)
    if (paging === 1 && query.$limit !== 0)
      Object.assign(query, { $after: '' }, chance(0.5) && { $total: true })
    if (paging === 2) query.$total = false
    if (chance(0.1)) query.$select = [pick(fields), pick(fields)]
    return {
      params: { query, allPages: chance(0.08) && query.$limit !== 1 },
      more: chance(0.2) ? 1 + below(2) : 0
    }
  }

  /** A method and its arguments. The last one is the params. */
  function write() {
    const [target, field] = [pick(IDS), pick(fields)]
    const partial = { query: chance(0.05) ? { $select: ['name'] } : {} }
    return pick([
      () => ['create', { [id]: target, ...record() }, partial],
      () => ['create', { [id]: target, ...record() }, {}],
      () => ['patch', target, { [field]: stored(field) }, partial],
      () => ['patch', target, { [field]: stored(field) }, {}],
      () => ['patch', target, { rating: below(1000) }, {}],
      () => ['update', target, record(), {}],
      () => ['remove', target, partial],
      () =>
        chance(0.3)
          ? ['patch', null, { [field]: stored(field) }, { query: { age: below(8) } }]
          : ['remove', target, {}]
    ])()
  }
  const seed = () => IDS.filter(() => chance(0.6)).map((one) => ({ [id]: one, rating: 0, ...record() }))
  return { query, write, seed }
}

export const FIELDS = {
  id: 'string',
  name: 'string',
  age: 'integer',
  active: 'boolean',
  born: 'date',
  owner: 'string'
}

export const OPTIONS = {
  multi: true,
  paginate: { default: 4, max: 30 },
  whitelist: ['$after', '$total', '$like'],
  cursorFields: ['name', 'age', 'active', 'born', 'owner']
}

/** Starts a generated query. `fresh` gives what plain calls return now, and `shown` the same of the store. */
export function watch(store, service, { id, params, more }, extra = {}) {
  const people = store.service('people')
  const live = id ? people.get(id, { ...params, ...extra }) : people.find({ ...params, ...extra })
  const stop = live.subscribe(() => undefined)
  let pages = params.allPages ? Infinity : 1
  async function loadMore() {
    for (let left = params.allPages ? 0 : more; left > 0 && (await live.load()).hasMore; left--) {
      pages++
      await live.loadMore()
    }
  }
  async function fresh() {
    if (id)
      return service.get(id, params).then(
        (data) => ({ data }),
        ({ name }) => ({ error: name })
      )
    const data = []
    for (let query = params.query, read = 1; ; read++) {
      const page = await service.find({ query })
      data.push(...page.data)
      const start = Number(query.$skip ?? 0)
      const hasMore =
        page.limit > 0 &&
        (page.hasNextPage ??
          (page.total === undefined ? page.data.length === page.limit : start + page.limit < page.total))
      if (read === pages || !hasMore) return { data, total: page.total, hasMore }
      query = {
        ...query,
        ...('$after' in query ? { $after: page.endCursor } : { $skip: start + page.limit })
      }
    }
  }
  function shown() {
    const { data, page, error, hasMore } = live.snapshot
    return error ? { error: error.name } : id ? { data } : { data, total: page?.total, hasMore }
  }
  return { live, stop, loadMore, fresh, shown, title: JSON.stringify({ id, ...params, more, ...extra }) }
}

/** Equal queries share their pages, so each test watches a query once. */
export function distinct(count, make) {
  const made = Array.from({ length: count }, make)
  return [
    ...new Map(
      made.map((one) => [
        JSON.stringify([one.id, Object.entries(one.params.query).sort(), one.params.allPages]),
        one
      ])
    ).values()
  ]
}
