// Builds `dist/`. An install from git runs this too, with only the root's devDependencies.
import { readFileSync, writeFileSync } from 'node:fs'
import { build } from 'tsdown'

const entry = {
  index: 'packages/adapter-commons/src/index.ts',
  memory: 'packages/memory/src/index.ts',
  knex: 'packages/knex/src/index.ts',
  mongodb: 'packages/mongodb/src/index.ts',
  cassandra: 'packages/cassandra/src/index.ts',
  solr: 'packages/solr/src/index.ts',
  populate: 'packages/populate/src/index.ts',
  sync: 'packages/sync/src/index.ts',
  'adapter-tests': 'adapter-tests/src/index.ts'
}

/** Entry points whose predecessor is itself a function, as in `require('feathers-knex')(options)`. */
const CALLABLE = { knex: 'service', cassandra: 'service', solr: 'service', sync: 'sync' }

/** Makes the CommonJS module its default export, with the named exports on it, and says so in its types. */
function makeCallable(name, main) {
  const [code, types] = [`dist/${name}.cjs`, `dist/${name}.d.cts`]
  const call = `module.exports = Object.assign((...args) => exports.default(...args), exports);`
  const marked = `Object.defineProperty(module.exports, '__esModule', { value: true });`
  writeFileSync(code, `${readFileSync(code, 'utf8')}\n${call}\n${marked}\n`)

  const declared = readFileSync(types, 'utf8')
  const [list, names] = /^export \{(.*)\};?\s*$/m.exec(declared)
  const merged = [
    `declare function main(...args: Parameters<typeof ${main}>): ReturnType<typeof ${main}>;`,
    `declare namespace main { export {${names}}; }`,
    'export = main;'
  ]
  writeFileSync(
    types,
    declared.replace(list, () => `${merged.join('\n')}\n`)
  )
}

await build({
  config: false,
  logLevel: 'error',
  entry,
  format: ['esm', 'cjs'],
  platform: 'node',
  target: 'node20',
  fixedExtension: true,
  // Declarations are written file by file, without the drivers' types, which an install from git lacks.
  dts: { oxc: true },
  outputOptions: { exports: 'named' }
})

for (const [name, main] of Object.entries(CALLABLE)) makeCallable(name, main)
