// `npm run screenshot`: rewrites the README's picture of the example.
import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { launchBrowser } from './browser.js'
import { ROOT } from './vitest.js'

const folder = mkdtempSync(join(tmpdir(), 'rachis-screenshot-'))
const args = ['--import', 'tsx', 'src/main.ts', '--db', `sqlite:${join(folder, 'cities.db')}`, '--port', '0']
const app = spawn(process.execPath, args, {
  cwd: join(ROOT, 'examples/cities'),
  stdio: ['ignore', 'pipe', 'inherit']
})
process.once('exit', () => {
  app.kill()
  rmSync(folder, { recursive: true, force: true })
})

const origin = await new Promise<string>((resolve, reject) => {
  app.once('exit', () => reject(new Error('The example did not start')))
  app.stdout.on('data', (chunk: Buffer) => {
    const address = /Serving the page on (http:\/\/[\d.:]+)/.exec(String(chunk))?.[1]
    if (address) resolve(address)
  })
})

const browser = await launchBrowser()
const page = await browser.newPage({
  viewport: { width: 1120, height: 790 },
  deviceScaleFactor: 1.5,
  reducedMotion: 'reduce'
})
await page.goto(origin)
await page.getByRole('searchbox').fill('san')
await page.getByRole('button', { name: 'Santiago' }).first().waitFor()
await page.screenshot({ path: join(ROOT, 'docs/cities.png') })
await browser.close()
process.exit(0)
