import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { expect, it } from 'vitest'
import { at, request, serve, socketClient } from './programs.js'

it('a generated app type-checks', () => {
  const { status, stdout } = spawnSync(
    process.execPath,
    [at('node_modules/typescript/bin/tsc'), '-p', at('examples/generated-app')],
    { encoding: 'utf8' }
  )
  expect([stdout, status]).toEqual(['', 0])
})

it('a generated app works over REST and Socket.IO', async () => {
  const { origin } = await serve('examples/generated-app', 'src/index.ts')
  const [ada, bo] = ['ada', 'bo'].map((name) => ({
    email: `${name}@example.com`,
    password: `${name}'s secret`
  }))
  expect(await request(origin, 'POST', '/users', ada)).toEqual({
    status: 201,
    body: { id: 1, email: ada.email }
  })
  expect(await request(origin, 'POST', '/users', ada)).toMatchObject({
    status: 409,
    body: { data: { fields: ['email'] } }
  })
  expect(
    (await request(origin, 'POST', '/authentication', { strategy: 'local', ...ada, password: 'wrong' }))
      .status
  ).toBe(401)
  const { accessToken } = (await request(origin, 'POST', '/authentication', { strategy: 'local', ...ada }))
    .body
  const asAda = (method, path, body) => request(origin, method, path, body, accessToken)

  const client = socketClient(origin)
  await client.service('users').create(bo)
  await client.service('authentication').create({ strategy: 'local', ...bo })
  const heard = once(client.service('messages'), 'created')
  const message = {
    id: 1,
    text: 'hello',
    pinned: false,
    userId: 1,
    createdAt: expect.any(Number),
    user: { id: 1, email: ada.email }
  }
  expect((await asAda('POST', '/messages', { text: 'hello' })).body).toEqual(message)
  expect((await heard)[0]).toEqual(message)

  await client.service('messages').create({ text: 'hi', pinned: true })
  await expect(client.service('messages').patch(1, { text: 'mine now' })).rejects.toMatchObject({
    name: 'NotFound'
  })
  expect((await asAda('PATCH', '/messages/1', { pinned: true })).body).toEqual({ ...message, pinned: true })
  expect(
    (await asAda('GET', '/messages?pinned=true&text[$like]=h%25&$sort[id]=-1&$limit=500')).body
  ).toMatchObject({
    total: 2,
    limit: 50,
    data: [{ text: 'hi' }, { text: 'hello' }]
  })
  expect((await asAda('GET', '/users')).body.data).toEqual([message.user])
  expect((await asAda('DELETE', '/users/2')).status).toBe(404)
  expect((await request(origin, 'GET', '/messages')).status).toBe(401)
})
