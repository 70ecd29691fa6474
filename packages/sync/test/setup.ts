import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { feathers } from '@feathersjs/feathers'
import { MemoryService } from '@rachis/memory'
import { expect, onTestFinished } from 'vitest'
import { sync } from '../src/index.js'

export const PATIENCE = { timeout: 60_000 }

export const eventually = (read) => expect.poll(read, PATIENCE)

/** An app whose services came before sync. It notes what it sends, hears and drops. */
export function instance(configure) {
  const app = feathers()
  for (const path of ['messages', 'logs']) app.use(path, new MemoryService({ multi: true }))
  app.configure(configure)
  const [sent, heard, drops] = [[], [], []]
  app.on('sync-out', (payload) => sent.push(payload))
  app.sync?.on('drop', (drop) => drops.push(drop))
  for (const path of ['messages', 'logs'])
    app.service(path).on('created', (data, context) => heard.push({ data, context }))
  onTestFinished(() => app.teardown())
  return {
    app,
    sent,
    heard,
    drops,
    messages: app.service('messages'),
    texts: () => heard.map(({ data }) => data.text)
  }
}

/** Connected instances on a key of their own, one for each set of options. */
export async function group(...options) {
  const key = randomUUID()
  const all = options.map((own) => instance(sync({ key, resumeDelay: 0, ...own })))
  await eventually(() => all.every(({ app }) => app.sync.connected)).toBe(true)
  return all
}

export const numbered = (length) => Array.from({ length }, (_, text) => ({ text }))

/** One instance writes this many records in one call, and is torn down at once. */
export async function expectBurstToArrive(count, options) {
  const [a, b] = await group(options, options)
  await a.messages.create(numbered(count))
  await a.app.teardown()
  expect(a.drops).toEqual([])
  await eventually(() => b.heard.length).toBe(count)
  expect(b.texts().findIndex((text, at) => text !== at)).toBe(-1)
}

/** In each round, all instances write at the same moment. */
export async function expectOneOrder(all, rounds = 100) {
  for (const { heard } of all) heard.length = 0
  for (let round = 0; round < rounds; round++) {
    const heard = all.map(({ messages }) => once(messages, 'created'))
    await Promise.all(all.map(({ messages }, n) => messages.create({ text: `${round} of ${n}` })))
    await Promise.all(heard)
  }
  await eventually(() => all.map(({ heard }) => heard.length)).toEqual(all.map(() => rounds * all.length))
  for (const { texts } of all) expect(texts()).toEqual(all[0].texts())
}

/** The network between one instance and a real broker, so that a test decides when it fails. */
export async function network(url) {
  const target = new URL(url)
  const lines = new Set()
  let isCut = false
  const server = createServer({ noDelay: true }, (near) => {
    if (isCut) return near.destroy()
    const far = connect({ port: Number(target.port), host: target.hostname, noDelay: true })
    const line = { near, far, opening: '' }
    lines.add(line)
    near.on('data', (bytes) => {
      if (line.opening.length < 2000) line.opening += bytes.toString('latin1')
      far.write(bytes)
    })
    far.on('data', (bytes) => near.write(bytes))
    for (const socket of [near, far]) socket.on('error', () => undefined).on('close', () => end(line))
  })
  const end = (line) => lines.delete(line) && [line.near, line.far].forEach((socket) => socket.destroy())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    lines.forEach(end)
  })
  return {
    url: Object.assign(new URL(url), { host: `127.0.0.1:${server.address().port}` }).href,
    /** Ends all connections, and takes no new ones until `mend`. */
    cut() {
      isCut = true
      lines.forEach(end)
    },
    mend() {
      isCut = false
      for (const { far } of lines) far.resume()
    },
    /** The broker's answers stop on the present connections, or on those that began with this. They stay open. */
    freeze(pattern = /^/) {
      for (const { far, opening } of lines) if (pattern.test(opening)) far.pause()
    }
  }
}
