// `npm run api` rewrites the type reports in `api/` and the reference in `docs/api/`.
// With `--check` it writes nothing, and fails if they are out of date.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readEntries, tsconfigFor } from './api/entries.js'
import { staleFiles, writeFiles } from './api/files.js'
import { makeReference } from './api/reference.js'
import { makeReports } from './api/reports.js'
import { ROOT } from './vitest.js'

const args = process.argv.slice(2)
const unknown = args.find((arg) => arg !== '--check')
if (unknown !== undefined) {
  console.error(`There is no option '${unknown}'. The only one is --check.`)
  process.exit(1)
}

const work = mkdtempSync(join(tmpdir(), 'rachis-api-'))
process.once('exit', () => rmSync(work, { recursive: true, force: true }))

const entries = readEntries()
const tsconfig = join(work, 'tsconfig.json')
writeFileSync(tsconfig, JSON.stringify(tsconfigFor(entries)))
const files = new Map([
  ...makeReports(entries, tsconfig, work),
  ...(await makeReference(entries, tsconfig, work))
])

const isCheck = args.includes('--check')
const stale = isCheck ? staleFiles(ROOT, files) : writeFiles(ROOT, files)
const list = stale.map((path) => `  ${path}`).join('\n')
if (stale.length === 0) console.log('The type reports and the API reference are up to date.')
else if (!isCheck) console.log(`Updated:\n${list}`)
else {
  console.error(
    `These files are out of date:\n${list}\nRun \`npm run api\`, review the changes and commit them.`
  )
  process.exitCode = 1
}
