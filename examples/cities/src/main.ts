import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { createApp, OPTIONS } from './app.js'
import { CREDIT } from './cities.js'
import { openDatabase } from './databases/index.js'
import { loadCities } from './load.js'
import { showTour } from './tour.js'

const HOST = '127.0.0.1'
const DEFAULT_DB = `sqlite:${fileURLToPath(new URL('../.data/cities.db', import.meta.url))}`

/** Fails before the cities are loaded, and not after. */
async function checkPort(text: string): Promise<number> {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new Error('--port takes a number from 0 to 65535')
  const probe = createServer().listen(Number(text), HOST)
  await once(probe, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new Error(`Can not listen on port ${text} (${error.code}). Choose another with --port`)
  })
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { db: { type: 'string', default: DEFAULT_DB }, port: { type: 'string', default: '3030' } }
  })
  const port = await checkPort(values.port)
  const database = await openDatabase(values.db, OPTIONS)
  await loadCities(database)

  const app = createApp(database)
  const server = await app.listen(port, HOST)
  if (!server.listening) await once(server, 'listening')
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => void Promise.resolve(database.close?.()).finally(() => process.exit(0)))
  }

  await showTour(`http://${HOST}:${port}`)
  console.log(
    `\n${CREDIT}\nServing the page on http://${HOST}:${port}/, with REST and Socket.IO under /cities. Ctrl-C stops it.`
  )
}

main().catch((error: Error) => {
  console.error(`${error.message || String(error)}\nUsage: npm start -- [--db <url>] [--port <number>]`)
  process.exit(1)
})
