import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { launchBrowser } from '../../src/browser.js'
import { at, request, serve } from '../programs.js'

const browser = await launchBrowser()
afterAll(() => browser.close())

const run = (script, ...args) =>
  execFileSync(process.execPath, [`node_modules/${script}`, ...args], {
    cwd: at('examples/nuxt'),
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production', NUXT_TELEMETRY_DISABLED: '1' }
  })
beforeAll(() => void run('nuxt/bin/nuxt.mjs', 'build'), 600_000)

const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 })

async function start() {
  const api = await serve('examples/nuxt', 'api.js', [], { PORT: '0' })
  // Nuxt takes port 0 for its default.
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const PORT = String(probe.address().port)
  await once(probe.close(), 'close')
  const { origin } = await serve('examples/nuxt', '.output/server/index.mjs', [], {
    HOST: '127.0.0.1',
    PORT,
    NUXT_PUBLIC_API: api.origin
  })
  return { origin, api: api.origin }
}

async function openTab(context) {
  const page = await context.newPage()
  const [problems, calls] = [[], []]
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text())
  )
  page.on('websocket', (socket) =>
    socket.on(
      'framesent',
      ({ payload }) => /^42/.test(payload) && calls.push(JSON.parse(payload.replace(/^\d+/, '')))
    )
  )
  return {
    ...{ page, problems, calls },
    async visit(url) {
      await page.goto(url)
      await page.waitForFunction('window.useNuxtApp?.().isHydrating === false')
    },
    reads: (selector, expected) =>
      eventually(async () => expect(await page.locator(selector).allTextContents()).toEqual(expected))
  }
}

it('has templates that type-check', () => expect(run('vue-tsc/bin/vue-tsc.js', '--noEmit')).toBe(''), 300_000)

it('hydrates live instances, and empties the store at a logout', async () => {
  const { origin } = await start()
  const context = await browser.newContext()
  const [first, second] = [await openTab(context), await openTab(context)]
  await first.visit(origin)
  await first.page.getByLabel('Name').fill('ada')
  await first.page.getByLabel('Password').fill('secret')
  await first.page.getByRole('button', { name: 'Log in' }).click()
  await first.reads('li a', ['Water the plants', 'Write the report'])

  await second.visit(origin)
  await second.reads('mark', ['home', 'urgent', 'work'])

  first.calls.length = 0
  await first.visit(`${origin}/todos/2`)
  await first.page.getByLabel('Title').fill('</script> report')
  await first.page.getByRole('button', { name: 'Save' }).click()
  await second.reads('li a', ['Water the plants', '</script> report'])
  await first.reads('h1', ['</script> report'])

  await second.page.getByLabel('Tag 3').fill('soon')
  await second.page.keyboard.press('Tab')
  await first.reads('label:has([type=checkbox])', [' home', ' work', ' soon'])
  const made = ({ calls }) =>
    calls.filter(([, path]) => path !== 'authentication').map((call) => call.slice(0, 4))
  expect(made(first)).toEqual([['patch', 'todos', 2, { title: '</script> report' }]])
  expect(made(second)).toEqual([['patch', 'tags', 3, { name: 'soon' }]])

  await first.visit(origin)
  await first.reads('li a', ['Water the plants', '</script> report'])
  await second.page.getByLabel('Tag 1').fill('garden')
  await second.page.keyboard.press('Tab')
  await first.reads('mark', ['garden', 'soon', 'work'])

  const held = () =>
    first.page.evaluate("['todos', 'tags'].map((path) => useNuxtApp().$store.service(path).countInStore())")
  expect(await held()).toEqual([2, 3])
  await first.page.getByRole('button', { name: 'Log out' }).click()
  await eventually(async () => expect(await held()).toEqual([0, 0]))
  expect([...first.problems, ...second.problems]).toEqual([])
  await context.close()
}, 300_000)

it('renders for concurrent visitors only their own records', async () => {
  const { origin, api } = await start()
  const visit = async (name) => {
    const { body } = await request(api, 'POST', '/authentication', {
      strategy: 'local',
      name,
      password: 'secret'
    })
    const pages = Array.from({ length: 10 }, () =>
      fetch(origin, { headers: { cookie: `token=${body.accessToken}` } })
    )
    return Promise.all(
      pages.map(async (page) => [...new Set((await (await page).text()).match(/plants|bicycle/g))].join())
    )
  }
  expect(await Promise.all([visit('ada'), visit('bob')])).toEqual([
    Array(10).fill('plants'),
    Array(10).fill('bicycle')
  ])
}, 300_000)
