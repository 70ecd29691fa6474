import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import ts from 'typescript'
import { check } from './steps.js'

const MOST_KB = 25
/** Peers that are in an app's bundle with or without Rachis. */
const APP_HAS = ['react', '@feathersjs/errors']

/** What these files import from outside their folder, directly or through each other. */
function importsOf(dist: string, files: readonly string[]): string[] {
  const [reached, outside] = [new Set(files), new Set<string>()]
  for (const file of reached) {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(dist, file), 'utf8'), true, true)
    for (const { fileName } of importedFiles) {
      if (!fileName.startsWith('./')) outside.add(fileName)
      else if (!/\.d\.[cm]ts$/.test(file)) reached.add(fileName.slice(2))
    }
  }
  return [...outside]
}

export function checkBundle(source: string, dist: string): void {
  check(`${source}: nothing imports what the build inlines`, () => {
    const built = readdirSync(dist).filter((file) => /\.[cm][jt]s$/.test(file))
    const inlined = /^@rachis\/|^@feathersjs\/(adapter-)?commons/
    assert.deepEqual(
      importsOf(dist, built).filter((name) => inlined.test(name)),
      []
    )
  })
  check(`${source}: the core, the kit, memory and the client import nothing of Node's`, () => {
    const forBrowsers = ['index', 'kit', 'memory', 'client'].flatMap((name) => [`${name}.mjs`, `${name}.cjs`])
    assert.deepEqual(importsOf(dist, forBrowsers), ['@feathersjs/errors'])
  })
  for (const entry of ['client', 'react']) {
    check(`${source}: ${entry} bundles for a browser, in at most ${MOST_KB} kB gzipped`, () => {
      const options = {
        bundle: true,
        minify: true,
        write: false,
        platform: 'browser',
        format: 'esm'
      } as const
      const entryPoints = [join(dist, `${entry}.mjs`)]
      const { contents, text } = buildSync({ ...options, entryPoints, external: APP_HAS }).outputFiles[0]!
      assert.doesNotMatch(text, /getBuiltinModule|\bprocess\./)
      assert.ok(gzipSync(contents).length <= MOST_KB * 1000, `It has ${gzipSync(contents).length} bytes`)
    })
  }
  check(`${source}: the inlined code has its notice`, () => {
    const notices = readFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), 'utf8')
    assert.match(notices, /@feathersjs\/adapter-commons [^]+Copyright[^]+@feathersjs\/commons [^]+Copyright/)
  })
}
