import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { rolldown } from 'rolldown'
import ts from 'typescript'
import { check } from './steps.js'

/** Peers that are in an app's bundle with or without Rachis. */
const APP_HAS = ['react', 'vue', '@feathersjs/errors']

function byEsbuild(file: string): string {
  const options = { bundle: true, minify: true, write: false, platform: 'browser', format: 'esm' } as const
  return buildSync({ ...options, entryPoints: [file], external: APP_HAS }).outputFiles[0]!.text
}

/** It is the bundler of Vite 8. */
async function byRolldown(input: string): Promise<string> {
  const bundle = await rolldown({ input, external: APP_HAS, platform: 'browser' })
  return (await bundle.generate({ minify: true, comments: false })).output[0].code
}

const FOR_BROWSERS = {
  client: { kb: 25, minify: byEsbuild },
  react: { kb: 25, minify: byEsbuild },
  vue: { kb: 35, minify: byRolldown }
}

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

export async function checkBundle(source: string, dist: string): Promise<void> {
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
  for (const [entry, { kb, minify }] of Object.entries(FOR_BROWSERS)) {
    const code = await minify(join(dist, `${entry}.mjs`))
    check(`${source}: ${entry} bundles for a browser, in at most ${kb} kB gzipped`, () => {
      assert.doesNotMatch(code, /getBuiltinModule|\bprocess\./)
      assert.ok(gzipSync(code).length <= kb * 1000, `It has ${gzipSync(code).length} bytes`)
    })
  }
  check(`${source}: the inlined code has its notice`, () => {
    const notices = readFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), 'utf8')
    assert.match(notices, /@feathersjs\/adapter-commons [^]+Copyright[^]+@feathersjs\/commons [^]+Copyright/)
  })
}
