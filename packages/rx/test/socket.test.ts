import { authenticate } from '@feathersjs/authentication'
import { live } from '@rachis/live'
import { firstValueFrom } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { connect, eventually, memory, serve, settle, withUsers } from '../../client/test/setup.js'
import { rx } from '../src/index.js'
import { collect, ns } from './streams.js'

describe.each([false, true])('over a socket, with server: %s', (isOnServer) => {
  async function setUp() {
    const server = await serve((app) =>
      app.configure(live({ services: ['tasks'] })).use('tasks', memory({ paginate: { default: 2 } }))
    )
    await server.app.service('tasks').create([{ n: 1 }, { n: 2 }, { n: 3 }])
    const { client } = await connect(server)
    client.configure(rx({ idField: 'id', server: isOnServer }))
    return { ...server, tasks: client.service('tasks'), stored: server.app.service('tasks') }
  }

  it("emits the service's page, filled again and counted", async () => {
    const { tasks, stored, app } = await setUp()
    const { ends, subscription } = collect(tasks.watch().find({ query: { $sort: { n: -1 } } }))
    await ends({
      total: 3,
      limit: 2,
      skip: 0,
      data: [
        { id: 3, n: 3 },
        { id: 2, n: 2 }
      ]
    })
    expect(app.live.subscriptions).toBe(Number(isOnServer))
    await stored.remove(3)
    await ends({
      total: 2,
      limit: 2,
      skip: 0,
      data: [
        { id: 2, n: 2 },
        { id: 1, n: 1 }
      ]
    })
    subscription.unsubscribe()
    await eventually(() => expect(app.live.subscriptions).toBe(0))
  })

  it('emits a record, its versions and null, but an error for one that never was', async () => {
    const { tasks, stored } = await setUp()
    const { ends, values } = collect(tasks.watch().get(1))
    await ends({ id: 1, n: 1 })
    await stored.patch(1, { n: 5 })
    await ends({ id: 1, n: 5 })
    await stored.remove(1)
    await ends(null)
    expect(values).toHaveLength(3)
    await collect(tasks.watch().get(9)).ends('NotFound')
  })
})

it("shows no user another's records, and outlives a logout", async () => {
  let logIn
  const server = await serve(async (app) => {
    logIn = withUsers(app, [{ id: 1 }, { id: 2 }])
    await app
      .use('tasks', memory())
      .service('tasks')
      .create([{ n: 1 }, { n: 2 }])
    app.service('tasks').hooks({
      before: { find: [authenticate('jwt'), ({ params }) => void (params.query.n = params.user.id)] }
    })
  })
  const { client } = await connect(server)
  const tasks = client.configure(rx({ idField: 'id', pipe: ns })).service('tasks')
  await logIn(client, 1)
  const lists = ['smart', 'always'].map((listStrategy) => () => tasks.watch({ listStrategy }).find())
  const [smart, always] = lists.map((list) => collect(list()))
  await Promise.all([smart.ends([1]), always.ends([1])])
  await client.logout()
  await settle()
  await logIn(client, 2)
  await smart.ends([2])
  expect(smart.values).toEqual([[1], [], [2]])
  expect(await Promise.all(lists.map((list) => firstValueFrom(list())))).toEqual([[2], [2]])
})
