import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { Forbidden } from '@feathersjs/errors'
import { live } from '@rachis/live'
import { searchkit } from '@rachis/search'
import { buildSync } from 'esbuild'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { launchBrowser } from '../../../../tools/src/browser.js'
import { eventually, gate, memory, serve, settle } from '../../../client/test/setup.js'

/** It exists in the page, where the functions that name it run. */
declare const probe

const browser = await launchBrowser()
afterAll(() => browser.close())

const SORTED = { query: { $sort: { text: 1 } } }

describe.each([
  ['18', { react: 'react18', 'react-dom': 'react-dom18' }],
  ['19', {}]
])('React %s', (major, alias) => {
  const absWorkingDir = fileURLToPath(new URL('.', import.meta.url))
  const bundle = (file, options) =>
    buildSync({ entryPoints: [file], absWorkingDir, alias, bundle: true, write: false, ...options })
      .outputFiles[0].text
  const script = bundle('in-page.ts')
  const onServer = {}
  // eslint-disable-next-line no-new-func -- it loads the bundle as a CommonJS module
  new Function('module', 'require', bundle('on-server.ts', { platform: 'node' }))(
    onServer,
    createRequire(import.meta.url)
  )

  /** Opens a page on a new server. Whatever React or the page logs as an error fails the test, unless it is `expected`. */
  async function open({ options = {}, texts = [...'bdfhj'], render, expected = /^$/ } = {}) {
    const { hook, hold } = gate()
    const server = await serve(async (app) => {
      app.use(async (context, next) => {
        if (context.path === '/page.js') return void (context.body = script)
        if (context.path !== '/') return next()
        const { html = '', state } = render ? await onServer.exports.render(app, ...render) : {}
        const given = `<script>window.options = ${JSON.stringify(options)}; window.state = ${state}</script>`
        context.body = `<!doctype html><link rel="icon" href="data:,"><div id="root">${html}</div>${given}<script src="/page.js"></script>`
      })
      app.use('notes', memory({ paginate: { default: 3, max: 1000 } }))
      await app.service('notes').create(texts.map((text) => ({ text, tag: 'old' })))
      app.service('notes').hooks({ before: { all: [hook] } })
      app.configure(searchkit({ services: { notes: { fields: ['text', 'tag'] } } }))
      app.configure(live({ services: ['notes', 'search'] }))
    })
    const page = await browser.newPage()
    const problems = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
    onTestFinished(async () => {
      await page.close()
      expect(problems.filter((problem) => !expected.test(problem))).toEqual([])
    })
    await page.goto(`http://127.0.0.1:${server.port}/`)
    expect(await page.evaluate(() => probe.version)).toMatch(new RegExp(`^${major}\\.`))
    const run = page.evaluate.bind(page)
    return {
      ...server,
      page,
      hold,
      run,
      notes: server.app.service('notes'),
      show: (...args) => run((given) => probe.show(...given), args),
      shows: (text, id = 'out') =>
        eventually(async () => expect(await page.locator(`#${id}:visible`).textContent()).toBe(text))
    }
  }

  describe.each([
    ['events', false],
    ['the server', true]
  ])('by %s', (_source, server) => {
    const options = { server }

    it('keeps a list right under StrictMode, from one request', async () => {
      const { app, show, shows, run, notes, reads } = await open({ options })
      await show('List', { params: SORTED })
      await shows('b d f of 5')
      expect(reads).toHaveLength(1)
      await notes.create({ text: 'c' })
      await shows('b c d of 6')
      await notes.remove(1)
      await shows('c d f of 5')
      await run(() => probe.list.loadMore())
      await shows('c d f h j of 5')
      expect(app.live.subscriptions).toBe(Number(server))
      await run(() => probe.unmount())
      await eventually(() => expect(app.live.subscriptions).toBe(0))
    })

    it('renders only the changed one of 1,000 memoised rows', async () => {
      const { show, shows, run, notes } = await open({ options, texts: Array(1000).fill('same') })
      await show('Rows', { query: { $limit: 1000 } })
      await shows('same', 'row-1000')
      await run(() => (probe.renders.length = 0))
      await notes.patch(500, { text: 'changed' })
      await shows('changed', 'row-500')
      await settle()
      expect(await run(() => [...new Set(probe.renders)])).toEqual([500])
    })

    it('shows an optimistic write at once, and takes a refused one back', async () => {
      const { show, shows, run, hold } = await open({ options })
      await show('List', { params: SORTED })
      await shows('b d f of 5')
      await settle()
      const write = await hold(() =>
        run(() => probe.writes.patch(3, { text: 'a' }, { optimistic: true }).catch(({ name }) => name))
      )
      await shows('a b d of 5')
      await shows('loading', 'write')
      write.fail(new Forbidden())
      expect(await write.call).toBe('Forbidden')
      await shows('b d f of 5')
      await shows('error', 'write')
    })

    it('keeps a search current, and the last result while the next loads', async () => {
      const { show, shows, run, notes } = await open({ options })
      const request = (values) => ({
        collection: 'notes',
        pageSize: 2,
        sortField: 'text',
        sortDir: 'asc',
        filters: [{ key: 'tags', type: 'facet', field: 'tag', values }]
      })
      await show('Search', { request: request([]) })
      await shows('b d; old 5')
      await run(() => (probe.renders.length = 0))
      await notes.create({ text: 'a', tag: 'new' })
      await shows('a b; new 1,old 5')
      await show('Search', { request: request(['new']) })
      await shows('a; new 1,old 5')
      expect(await run(() => probe.renders)).not.toContain(false)
    })

    it('suspends until there is data, with one request', async () => {
      const { show, shows, hold, notes, reads } = await open({ options })
      const read = await hold(() => show('One', { id: 2 }))
      await shows('waiting')
      read.open()
      await shows('d')
      await settle()
      expect(reads).toHaveLength(1)
      await notes.patch(2, { text: 'x' })
      await shows('x')
    })
  })

  it('hands an error to the boundary, and asks again when that retries', async () => {
    const { show, shows, run, hold } = await open({ expected: /Not now|error occurred in/ })
    ;(await hold(() => show('One', { id: 2 }))).fail(new Forbidden('Not now'))
    await shows('caught Forbidden')
    await settle()
    await run(() => probe.retry())
    await shows('d')
  })

  it('never shows two versions of a record during a transition', async () => {
    const { page, show, run, notes } = await open()
    await show('Many', { count: 1 })
    await page.getByText('b', { exact: true }).waitFor()
    await show('Many', { count: 40 })
    for (let version = 1; version <= 10; version++) {
      await notes.patch(1, { text: `v${version}`, updatedAt: version })
      await new Promise((resolve) => setTimeout(resolve, 30))
    }
    await eventually(async () => expect(await page.getByText('v10').count()).toBe(40))
    expect(await run(() => probe.torn)).toEqual([])
  })

  it.each([
    ['a preloaded query', SORTED, { serviceName: 'notes', method: 'find', params: SORTED }],
    ['a suspending query', { ...SORTED, suspense: true }, undefined]
  ])('hydrates %s with no second fetch', async (_kind, params, preload) => {
    const markup = '</script><b>'
    const { shows, run, notes, reads } = await open({
      texts: [markup, 'd'],
      render: ['List', { params }, preload]
    })
    await shows(`${markup} d of 2`)
    await run((props) => probe.hydrate('List', props), { params })
    await eventually(async () => expect(await run(() => probe.list?.status)).toBe('success'))
    await settle()
    expect(reads).toHaveLength(1)
    await notes.create({ text: 'e' })
    await shows(`${markup} d e of 3`)
  })
})
