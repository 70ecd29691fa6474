import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, it, onTestFinished, vi } from 'vitest'
import { launchBrowser } from '../../src/browser.js'
import { request, serve } from '../programs.js'

const folder = mkdtempSync(join(tmpdir(), 'rachis-page-'))
const browser = await launchBrowser()
afterAll(async () => {
  await browser.close()
  rmSync(folder, { recursive: true })
})

const start = (port = '0') =>
  serve('examples/cities', 'src/main.ts', ['--db', `sqlite:${join(folder, 'cities.db')}`, '--port', port])
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 })

async function openTab(origin, options) {
  const page = await browser.newPage(options)
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('request', (sent) => sent.url().startsWith(origin) || problems.push(sent.url()))
  onTestFinished(async () => {
    await page.close()
    expect(problems).toEqual([])
  })
  await page.goto(origin)
  const reads = (selector, expected) =>
    eventually(async () =>
      expect((await page.locator(selector).allTextContents()).map((text) => text.trim())).toEqual(expected)
    )
  return {
    page,
    reads,
    lists: (...names) => reads('td:first-child', names),
    async edit(label, text) {
      await page.getByTitle(`Edit: ${label}`, { exact: true }).click()
      await page.getByLabel(label).fill(text)
      await page.keyboard.press('Enter')
    }
  }
}

it('keeps two tabs the same, through edits, a refusal and a restart', async () => {
  const { origin, stop } = await start()
  const markup = 'Zzyx <img src=x onerror=alert(1)>'
  const cities = [
    [markup, 300],
    ['Zzyx Bay', 200],
    ['Zzyx Hill', 100]
  ]
  for (const [at, [name, population]] of cities.entries()) {
    const city = { id: at + 1, name, country: 'PT', population, capital: false }
    expect((await request(origin, 'POST', '/cities', city)).status).toBe(201)
  }
  const [first, second] = [await openTab(origin), await openTab(origin)]
  for (const tab of [first, second]) {
    await tab.reads('h2', ['135,236 cities'])
    await tab.page.getByRole('searchbox').pressSequentially('zzyx ')
    await tab.lists(markup, 'Zzyx Bay', 'Zzyx Hill')
    expect(await tab.page.locator('img').count()).toBe(0)
  }

  await first.edit('Population of Zzyx Hill', '1,000')
  await second.lists('Zzyx Hill', markup, 'Zzyx Bay')

  await second.page.getByRole('checkbox', { name: /Portugal/ }).check()
  await first.edit('Country code of Zzyx Bay', 'es')
  await second.lists('Zzyx Hill', markup)
  await second.reads('h2', ['2 cities'])
  await second.reads('label', ['Portugal2', 'Spain1', 'Other city2'])

  await first.edit('Population of Zzyx Hill', 'many')
  await first.reads('[role=alert]', [expect.stringMatching(/^Not saved.*whole number/)])
  expect(await first.page.getByLabel('Population of Zzyx Hill').inputValue()).toBe('many')
  await first.page.keyboard.press('Escape')
  await first.reads('td:last-child', ['1,000', '300', '200'])

  await first.page.getByTitle('Edit: Population of Zzyx Bay').click()
  await request(origin, 'PATCH', '/cities/2', { name: 'Zzyx Cove', population: 250 })
  await first.page.getByLabel('Population of Zzyx Cove').press('Enter')
  await first.reads('td:last-child', ['1,000', '300', '250'])

  await stop()
  await second.reads('[role=status]', [expect.stringMatching(/^Offline/)])
  await second.lists('Zzyx Hill', markup)
  await second.edit('Name of Zzyx Hill', 'Zzyx Dale')
  await second.reads('[role=alert]', ['Not saved. You are offline'])

  await start(new URL(origin).port)
  await second.reads('[role=status]', ['Live from SQLite'])
  await second.page.keyboard.press('Enter')
  await first.lists('Zzyx Dale', markup, 'Zzyx Cove')
}, 300_000)

it("works by keyboard, at a phone's width", async () => {
  const { origin } = await start()
  const { page, reads } = await openTab(origin, { viewport: { width: 360, height: 700 } })
  const tabTo = async (locator) => {
    for (let presses = 0; !(await locator.evaluate((element) => element.matches(':focus'))); presses++) {
      expect(presses).toBeLessThan(80)
      await page.keyboard.press('Tab')
    }
  }
  await reads('tr:first-child td:first-child', ['Shanghai'])
  expect(await page.locator('body').evaluate(({ parentElement }) => parentElement.scrollWidth)).toBe(360)

  await tabTo(page.getByRole('searchbox'))
  await page.keyboard.type('no such city')
  await reads('.blank', [expect.stringMatching(/^No city matches/)])
  await tabTo(page.getByRole('button', { name: 'Clear the search' }))
  await page.keyboard.press('Enter')

  await tabTo(page.getByRole('button', { name: 'Next' }))
  await page.keyboard.press('Enter')
  await reads('nav', [expect.stringContaining('Page 2 of')])
  await tabTo(page.getByRole('button', { name: 'Population', exact: true }))
  await page.keyboard.press('Enter')
  await reads('tr:first-child td:last-child', ['0'])

  await tabTo(page.locator('tr:first-child td:last-child button'))
  await page.keyboard.press('Enter')
  await page.keyboard.type('99000000')
  await page.keyboard.press('Enter')
  await eventually(async () =>
    expect((await request(origin, 'GET', '/cities?population=99000000')).body.total).toBe(1)
  )
}, 300_000)
