// What the core's readiness for live queries costs an app that does not configure them.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Untyped } from '../engines/engine.js'
import { withSpread } from '../format.js'
import { race, ratioOf } from '../measure.js'

/** The functions through which the core reports to live queries, and what is left of each without that. */
const EMPTIED = { withOrigin: 'return call;', originOf: 'return;', report: 'return;' }

/** Loads a copy of the build, in which those functions may do nothing. */
async function memoryService(isEmptied: boolean): Promise<Untyped> {
  const folder = mkdtempSync(fileURLToPath(new URL('../../node_modules/.rachis-', import.meta.url)))
  cpSync(fileURLToPath(new URL('../../../dist', import.meta.url)), folder, { recursive: true })
  const missing = new Set(isEmptied ? Object.entries(EMPTIED) : [])
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.mjs'))) {
    let code = readFileSync(join(folder, file), 'utf8')
    for (const entry of missing) {
      const emptied = code.replace(
        new RegExp(`^(function ${entry[0]}\\(call\\b.*\\{)\\n[^]*?^\\}`, 'm'),
        `$1 ${entry[1]} }`
      )
      if (emptied !== code) missing.delete(entry)
      code = emptied
    }
    const errors = import.meta.resolve('../../../node_modules/@feathersjs/errors/lib/index.js')
    writeFileSync(join(folder, file), code.replaceAll('"@feathersjs/errors"', JSON.stringify(errors)))
  }
  const { MemoryService } = await import(pathToFileURL(join(folder, 'memory.mjs')).href)
  rmSync(folder, { recursive: true })
  if (missing.size > 0) throw new Error(`The build has no function ${[...missing][0]![0]}`)
  return new MemoryService({ store: { 1: { id: 1, text: 'hello' } } })
}

export async function measureAbsent(): Promise<string[][]> {
  const calls = (service: Untyped) => (count: number) =>
    service.patch(1, { count }).then(() => service.get(1))
  const rates = await race({
    built: calls(await memoryService(false)),
    emptied: calls(await memoryService(true))
  })
  const cost = withSpread(ratioOf(rates.emptied, rates.built))
  return [
    [
      'A `patch` and a `get` without `live`, on memory',
      `${cost} of their time in a build that reports nothing`
    ]
  ]
}
