import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { serverUrl } from '@rachis/servers'
import { afterAll, expect, it } from 'vitest'
import { request, serve, socketClient } from './programs.js'

const folder = mkdtempSync(join(tmpdir(), 'rachis-cities-'))
afterAll(() => rmSync(folder, { recursive: true }))

const SQLITE = `sqlite:${join(folder, 'cities.db')}`
// Cassandra and Solr take up to a minute to load the cities.
const SERVERS = process.env.RACHIS_SLOW ? ['cassandra', 'solr'] : ['postgres', 'mysql', 'mongodb']
const DATABASES = [
  ['memory', 'memory:'],
  ['sqlite', SQLITE],
  ...SERVERS.map((engine) => [engine, serverUrl(engine)])
].filter(([, url]) => url)

const start = (db) => serve('examples/cities', 'src/main.ts', ['--db', db, '--port', '0'])
let firstPage, firstSearch

it.each(DATABASES)(
  'the example gives the same answers on %s',
  async (engine, db) => {
    const { origin, output } = await start(db)
    expect(output).toMatch(/curl -g .*country=PT[^]*Lisbon +PT +517,802[^]*GeoNames/)

    const body = await (
      await fetch(`${origin}/cities?country=PT&population[$gt]=100000&$sort[population]=-1`)
    ).text()
    expect(JSON.parse(body)).toMatchObject({
      total: 8,
      data: {
        0: { name: 'Lisbon', capital: true, countryInfo: { code: 'PT', name: 'Portugal' } },
        1: { name: 'Porto' }
      }
    })
    // MongoDB adds an id of its own to each document.
    const page = JSON.parse(body, (key, value) => (key === '_id' ? undefined : value))
    expect(page).toEqual((firstPage ??= page))
    expect(await request(origin, 'GET', '/cities?name[$regex]=x')).toMatchObject({
      status: 400,
      body: { message: expect.stringMatching(/\$regex.*'operators'/) }
    })
    expect(await socketClient(origin).service('cities').get(2267057)).toEqual(JSON.parse(body).data[0])
    expect((await request(origin, 'GET', '/cities?$limit=0')).body.total).toBe(135_233)

    const filters = [
      { key: 'name', type: 'text', field: 'name', value: 'santa' },
      { key: 'countries', type: 'facet', field: 'country', values: ['PT'], lookup: { from: 'countries' } }
    ]
    const charts = [{ key: 'sizes', type: 'histogram', field: 'population', interval: 10_000 }]
    const query = {
      collection: 'cities',
      filters,
      charts,
      sortField: 'population',
      sortDir: 'desc',
      pageSize: 3
    }
    const { results, ...counts } = await socketClient(origin).service('search').find({ query })
    const search = { ...counts, names: results.map(({ name }) => name) }
    expect(search.countries).toContainEqual(
      expect.objectContaining({ _id: 'PT', count: search.resultsCount.count })
    )
    expect(search.names).toHaveLength(3)
    expect(search).toEqual((firstSearch ??= search))

    if (engine === 'solr') {
      const { data, total } = (await request(origin, 'GET', '/cities?$search=porto&$limit=100')).body
      const words = data.map(({ name }) => name.split(/[ -]/).length)
      expect(total).toBeGreaterThan(50)
      expect(data[0].name).toBe('Porto')
      expect(words[0]).toBeLessThan(words.at(-1))
    }
  },
  300_000
)

it('loads the cities once', async () => {
  await (await start(SQLITE)).stop()
  expect((await start(SQLITE)).output).not.toContain('Loading')
})

it('refuses a body that it cannot read, and says why', async () => {
  const { origin } = await start(SQLITE)
  const patch = async (body, type = 'application/json') => {
    const response = await fetch(`${origin}/cities/2267057`, {
      method: 'PATCH',
      headers: { 'content-type': type },
      body
    })
    return `${response.status} ${(await response.json()).message}`
  }
  expect(await patch('{"name": ')).toMatch(/^400 .*not valid JSON/)
  expect(await patch(Buffer.from('{"name": "Lisbõa"}', 'latin1'))).toMatch(/^400 .*not UTF-8/)
  expect(await patch('[null]')).toMatch(/^400 /)
  expect(await patch('{}', 'text/plain')).toMatch(/^400 .*JSON or a form/)
  expect(await patch('name=Lisb%F5a', 'application/x-www-form-urlencoded')).toMatch(/^400 .*not UTF-8/)
  expect((await request(origin, 'GET', '/cities/2267057')).body.name).toBe('Lisbon')
})

it('explains a URL that it does not know', async () => {
  await expect(start('oracle://x')).rejects.toThrow(/--db takes a URL that starts with one of: memory:/)
})
