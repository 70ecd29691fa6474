import { fileURLToPath } from 'node:url'
import { BadRequest } from '@feathersjs/errors'
import { buildSync } from 'esbuild'
import { afterAll, expect, it, onTestFinished } from 'vitest'
import { launchBrowser } from '../../../../tools/src/browser.js'
import { eventually, settle, startServer } from '../setup.js'

/** It exists in the page, where the functions that name it run. */
declare const probe

const browser = await launchBrowser()
afterAll(() => browser.close())

const script = buildSync({
  entryPoints: [fileURLToPath(new URL('in-page.ts', import.meta.url))],
  alias: { vue: 'vue/dist/vue.esm-browser.js' },
  bundle: true,
  write: false
}).outputFiles[0].text

/** Opens a page on a new server. Any warning of Vue's fails the test. */
async function open() {
  const html =
    '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script src="/page.js"></script>'
  const server = await startServer({}, (app) =>
    app.use((context, next) =>
      context.path === '/'
        ? (context.body = html)
        : context.path === '/page.js'
          ? (context.body = script)
          : next()
    )
  )
  const [page, problems] = [await browser.newPage(), []]
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text())
  )
  onTestFinished(async () => {
    await page.close()
    expect(problems).toEqual([])
  })
  await page.goto(`http://127.0.0.1:${server.port}/`)
  return {
    ...{ ...server, page, run: page.evaluate.bind(page) },
    show: (template, data = {}) =>
      page.evaluate(
        ([text, values]) => probe.mount({ template: text, data: () => values }),
        [template, data]
      ),
    shows: (text, selector = 'output') =>
      eventually(async () => expect(await page.locator(selector).textContent()).toBe(text))
  }
}

it('renders only the changed one of 1,000 rows, and a burst of 1,000 events once', async () => {
  const { run, shows, remote } = await open()
  await remote().create(Array(995).fill({ title: 'same' }))
  await run(() => {
    const Row = {
      props: ['todo'],
      template: '<li :id="`row-${todo.id}`">{{ todo.title }}</li>',
      updated() {
        probe.log.push(this.todo.id)
      }
    }
    probe.mount({
      components: { Row },
      setup: () => probe.useFind({ service: 'todos', params: { query: { $limit: 2000 } } }),
      template: '<Row v-for="todo in items" :key="todo.id" :todo="todo" />',
      updated: () => probe.log.push('list')
    })
  })
  await shows('same', '#row-1000')
  await settle()
  await run(() => (probe.log.length = 0))
  await remote().patch(500, { title: 'changed' })
  await shows('changed', '#row-500')
  await settle()
  expect(await run(() => probe.log.splice(0))).toEqual([500])

  // A busy machine may pause between events, which would end the burst. So they are delivered in one go.
  await run(() => {
    const held = []
    const deliver = probe.socket.onevent.bind(probe.socket)
    probe.socket.onevent = (packet) => held.push(packet) === 1000 && held.forEach(deliver)
  })
  await remote().create(Array(1000).fill({ title: 'new' }))
  await shows('new', '#row-2000')
  await settle()
  expect(await run(() => probe.log)).toEqual(['list'])
})

it('finds, counts, gets and pages', async () => {
  const { page, show, shows, remote } = await open()
  await show(
    `<feathers-vuex-find service="todos" :query="{ ...place }" v-slot="{ items, pagination, pageInfo }">
      <output>{{ items.map((todo) => todo.title).join('') }} {{ pageInfo.ids?.join() }}</output>
      <feathers-vuex-pagination v-model="place" :latest-query="pagination?.mostRecent" v-slot="{ currentPage, pageCount, next }">
        <button @click="next">{{ currentPage }}/{{ pageCount }}</button>
      </feathers-vuex-pagination>
    </feathers-vuex-find>
    <feathers-vuex-count service="todos" v-slot="{ total }"><b>{{ total }}</b></feathers-vuex-count>
    <feathers-vuex-get service="tags" :id="place.$skip + 1" :edit-scope="({ item }) => ({ name: item?.name })" v-slot="{ name }"><i>{{ name }}</i></feathers-vuex-get>`,
    { place: { $limit: 2, $skip: 0 } }
  )
  await Promise.all([shows('ab 1,2'), shows('1/3', 'button'), shows('5', 'b'), shows('home', 'i')])
  await page.click('button')
  await Promise.all([shows('cd 3,4'), shows('2/3', 'button'), shows('all', 'i')])
  await remote().remove(1)
  await Promise.all([shows('de 4,5'), shows('2/2', 'button'), shows('4', 'b')])
})

it('fetches only for the watched paths', async () => {
  const { run, show, shows, reads } = await open()
  const query = { done: false, id: { $gt: 1 } }
  await show(
    `<feathers-vuex-find service="todos" :query="query" watch="query.done" v-slot="{ items }"><output>{{ items.length }}</output></feathers-vuex-find>`,
    { query }
  )
  await shows('4')
  await run(() => (probe.root.query.id.$gt = 3))
  await shows('2')
  expect(reads).toHaveLength(1)
  await run(() => (probe.root.query.done = true))
  await eventually(() => expect(reads).toHaveLength(2))
})

it('edits a clone in a form and in an input', async () => {
  const { page, show, shows, hold, writes } = await open()
  await show(`<feathers-vuex-get service="todos" :id="1" v-slot="{ item }"><template v-if="item">
    <feathers-vuex-form-wrapper :item="item" v-slot="{ clone, isDirty, save }">
      <input id="form" v-model="clone.title"><button @click="save($event).catch(() => {})"></button><output>{{ item.title }} {{ clone.title }} {{ isDirty }}</output>
    </feathers-vuex-form-wrapper>
    <feathers-vuex-input-wrapper :item="item" prop="title" v-slot="{ current, prop, createClone, handler }">
      <input id="input" v-model="current[prop]" @focus="createClone" @blur="handler($event, ({ clone, data }) => clone.commit().patch({ data }))">
    </feathers-vuex-input-wrapper>
  </template></feathers-vuex-get>`)
  await page.fill('#form', 'x')
  await shows('a x true')
  await settle()
  const write = await hold(() => page.click('button'))
  await shows('x x false')
  write.fail(new BadRequest())
  await shows('a x true')
  await page.click('button')
  await shows('x x false')
  await settle()
  await page.fill('#input', 'y')
  await shows('x x false')
  await page.keyboard.press('Shift+Tab')
  await shows('y y false')
  expect(writes.map(([, data]) => data)).toEqual([{ title: 'x' }, { title: 'x' }, { title: 'y' }])
})

it('has the options of vue-feathers-sync, whose optimistic update is undone when the connection drops', async () => {
  const { run, shows, hold, remote } = await open()
  await run(() =>
    probe.mount({
      data: () => ({ id: 1 }),
      sync: {
        todo: {
          service: 'todos',
          id() {
            return this.id
          },
          loaded: () => probe.log.push('loaded')
        },
        tags: { service: 'tags', query: { id: { $gt: 2 } } }
      },
      feathers: { tags: { created: ({ name }) => probe.log.push(name) } },
      created() {
        this.$onSyncer('syncer-error', (name, error) => probe.log.push(`${name} ${error.name}`))
      },
      template:
        '<output>{{ todo?.title }} {{ Object.keys(tags).join() }} {{ $loadingSyncers }} {{ $syncers.todo.saving }}</output>'
    })
  )
  await shows('a 3 false false')
  await run(() =>
    probe.root
      .$create(probe.root.tags, { name: 'new' })
      .then(() => probe.root.$remove('tags', 3, { reload: true }))
      .then(() => (probe.root.id = 2))
  )
  await shows('b 4 false false')
  await remote().patch(2, { title: 'c' })
  await shows('c 4 false false')
  await settle()
  await hold(() =>
    run(
      () => void probe.root.$put(probe.root.todo, { title: 'x' }, { optimistic: true }).catch(() => undefined)
    )
  )
  await shows('x 4 false true')
  await run(() => void probe.socket.io.engine.close())
  await shows('c 4 false false')
  expect(await run(() => probe.log)).toEqual(['loaded', 'new', 'loaded', 'todo Unavailable'])
})
