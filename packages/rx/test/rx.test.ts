import { feathers } from '@feathersjs/feathers'
import { firstValueFrom, map, of, Subject, toArray } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { memory, settle } from '../../client/test/setup.js'
import { rx, SubsManager } from '../src/index.js'
import { collect, ns } from './streams.js'

async function local(options = {}, serviceOptions = {}) {
  const app = feathers()
    .configure(rx({ idField: 'id', ...options }))
    .use('tasks', memory(serviceOptions))
  const tasks = app.service('tasks')
  await tasks.create([{ n: 1 }, { n: 2 }])
  const calls = []
  tasks.hooks({ before: { all: [({ method }) => void calls.push(method)] } })
  return { app, tasks, calls }
}

describe('watch', () => {
  it('is lazy, shares equal calls and replays the last value', async () => {
    const { tasks, calls } = await local()
    const [list, write] = [tasks.watch().find({ query: { n: 1 } }), tasks.watch().create({ n: 1 })]
    expect([tasks.watch().find({ query: { n: 1 } }) === list, calls]).toEqual([true, []])
    await collect(list).ends([{ id: 1, n: 1 }])
    expect(collect(list).values).toEqual([[{ id: 1, n: 1 }]])
    const created = collect(write)
    await created.ends({ id: 3, n: 1 })
    await tasks.patch(3, { n: 4 })
    await tasks.remove(3)
    expect(created.values).toEqual([{ id: 3, n: 1 }, { id: 3, n: 4 }, null])
    expect(calls).toEqual(['find', 'create', 'patch', 'remove'])
  })

  it('has the strategies always and never, and those of the app', async () => {
    const own = function (source$, options, [params]) {
      return source$.pipe(
        map((all) =>
          options
            .sorter(
              { $sort: { n: -1 } },
              options
            )(all.filter(options.matcher(params.query)))
            .concat({ n: this.id })
        )
      )
    }
    const { tasks, calls } = await local({ pipe: [ns], listStrategies: { own } })
    const params = { query: { n: { $lt: 5 } } }
    const [always, never] = ['always', 'never'].map((listStrategy) =>
      collect(tasks.watch({ listStrategy }).find(params))
    )
    await never.ends([1, 2])
    await tasks.create({ n: 9 })
    await tasks.create({ n: 3 })
    await always.ends([1, 2, 3])
    expect([never.values, calls.filter((method) => method === 'find').length]).toEqual([[[1, 2]], 3])
    for (const listStrategy of ['own', own])
      expect(await firstValueFrom(tasks.watch({ listStrategy }).find(params))).toEqual([3, 2, 1, 'id'])
    expect(() => tasks.watch({ listStrategy: 'clever' }).find()).toThrow("no list strategy 'clever'")
  })

  it('takes options from the plugin, the service, watch and params, in that order', async () => {
    const tag = (name) => ({ pipe: map(() => name) })
    const { tasks } = await local(tag('plugin'))
    const names = [await firstValueFrom(tasks.watch().get(1))]
    names.push(await firstValueFrom(tasks.rx(tag('service')).watch().get(1)))
    names.push(await firstValueFrom(tasks.watch(tag('watch')).get(1)))
    names.push(await firstValueFrom(tasks.watch(tag('watch')).get(1, Object.freeze({ rx: tag('params') }))))
    expect(names).toEqual(['plugin', 'service', 'watch', 'params'])
    expect(() => rx({})).toThrow("'idField'")
  })

  it("uses the app's matcher, sorter and dataField", async () => {
    const matcher =
      () =>
      ({ n }) =>
        n % 2 === 1
    const sorter = () => (page) => ({ ...page, items: page.items.toReversed() })
    const app = feathers().configure(rx({ idField: 'n', dataField: 'items', matcher, sorter }))
    const odd = app
      .use('odd', { find: async () => ({ total: 1, items: [{ n: 1 }] }), create: async (data) => data })
      .service('odd')
    const { ends } = collect(odd.watch().find({ query: { $odd: true } }))
    await ends({ total: 1, items: [{ n: 1 }] })
    await odd.create([{ n: 2 }, { n: 3 }])
    await ends({ total: 2, items: [{ n: 3 }, { n: 1 }] })
  })

  it('fetches the smart lists again on a reset of any service', async () => {
    const { app, tasks } = await local({ pipe: ns })
    const { ends } = collect(tasks.watch().find())
    await ends([1, 2])
    await tasks._create({ n: 3 })
    app.use('other', memory()).service('other').reset()
    await ends([1, 2, 3])
  })

  it('emits again when a program has changed a record and sent it', async () => {
    const { tasks } = await local()
    const { ends, values } = collect(tasks.watch().find({ query: { $sort: { n: 1 } } }))
    await ends([
      { id: 1, n: 1 },
      { id: 2, n: 2 }
    ])
    await settle()
    await tasks.patch(1, Object.assign(values[0][0], { n: 3 }))
    await ends([
      { id: 2, n: 2 },
      { id: 1, n: 3 }
    ])
  })

  it('has the event streams, rx.sift and rx.strategy', async () => {
    const { tasks } = await local()
    const { values } = collect(tasks.patched$)
    await tasks.patch(1, { n: 7 })
    expect(values.filter(rx.sift({ n: { $gt: 6 } }))).toEqual([{ id: 1, n: 7 }])
    expect(await firstValueFrom(rx.strategy().never(of(1)).pipe(toArray()))).toEqual([1])
  })
})

describe('SubsManager', () => {
  it('is ready when every stream has emitted, however often one does', () => {
    const [manager, a, b, calls] = [new SubsManager(), new Subject(), new Subject(), []]
    manager.addSubscription(a, 'a')
    manager.addSubscription(b, (value) => ({ doubled: 2 * value }))
    manager.ready((...args) => calls.push(args))
    manager.state = { own: true }
    for (const [stream, value] of [
      [a, 1],
      [a, 2],
      [b, 3],
      [a, 4]
    ])
      stream.next(value)
    manager.unsubscribe()
    a.next(5)
    expect(calls).toEqual([
      [{ own: true, a: 2, doubled: 6 }, true],
      [{ own: true, a: 4, doubled: 6 }, false]
    ])
    expect([a.observed, manager.state.a]).toEqual([false, 4])
    expect(() => manager.addSubscription(a)).toThrow('a key of the state, or a function')
  })

  it('is ready for streams that have emitted before the callback was set', async () => {
    const manager = new SubsManager()
    manager.addSubscription(of(1), 'a')
    expect(await new Promise((resolve) => manager.ready(resolve))).toEqual({ a: 1 })
  })
})
