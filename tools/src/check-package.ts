// Installs Rachis outside the checkout, from its tarball and from git, and uses it as an app would.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkBundle } from './package/bundle.js'
import { checkGettingStarted } from './package/getting-started.js'
import { checkOldApps } from './package/old-apps.js'
import { linkSqlite, must, run, tool } from './package/steps.js'
import { ROOT } from './vitest.js'

const work = mkdtempSync(join(tmpdir(), 'rachis-package-'))
process.once('exit', () => rmSync(work, { recursive: true, force: true }))

/** The file's extension decides between `import` and `require`, where the resolution knows of both. */
const RESOLUTIONS = [
  { resolution: 'node10', module: 'commonjs', file: 'app.ts' },
  { resolution: 'node16', module: 'node16', file: 'app.cts' },
  { resolution: 'node16', module: 'node16', file: 'app.mts' },
  { resolution: 'bundler', module: 'esnext', file: 'app.ts' }
]

async function checkInstall(source: string, specifier: string): Promise<void> {
  const app = join(work, source)
  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), '{ "private": true }')
  const npmInstall = (step: string, ...names: string[]): void =>
    must(`${source}: ${step}`, app, 'npm', 'install', ...names)

  npmInstall('npm install', specifier)
  await checkBundle(source, join(app, 'node_modules/rachis/dist'))
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { exports: object }
  const entries = Object.keys(exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => `rachis${path.slice(1)}`)
  const withoutDriver = entries.filter(
    (entry) => !['rachis/mongodb', 'rachis/rx', 'rachis/react', 'rachis/vue'].includes(entry)
  )
  const load = `for (const entry of ${JSON.stringify(withoutDriver)}) { require(entry); import(entry) }`
  run(`${source}: entry points load with no driver installed`, app, process.execPath, '-e', load)

  const lacksClient = `require('assert').throws(() => require('@feathersjs/feathers').feathers().configure(require('rachis/sync').amqp({ uri: 'amqp:' })), /npm install amqplib/)`
  run(`${source}: sync names the client that it lacks`, app, process.execPath, '-e', lacksClient)

  npmInstall('npm install rxjs 5, React 16 and Vue 2', 'rxjs@5.0.0', 'react@16.0.0', 'vue@2.6.14')
  const oldRx = `require('assert').throws(() => require('rachis/rx').rx(), /needs rxjs 7.2/)`
  run(`${source}: rx refuses an old rxjs by name`, app, process.execPath, '-e', oldRx)
  const oldVue = `require('assert').throws(() => require('rachis/vue').createFeathersStore({}), /needs Vue 3.5/)`
  run(`${source}: vue refuses an old Vue by name`, app, process.execPath, '-e', oldVue)
  const oldReact = `require('assert').throws(() => require('rachis/react').useFind('a'), /needs React 18/)`
  run(`${source}: react refuses an old React by name`, app, process.execPath, '-e', oldReact)

  npmInstall(
    'npm install knex, rxjs, React and Vue',
    'knex',
    'rxjs@7',
    'react@18',
    'vue@3.5.0',
    '@types/react@18',
    '@types/node@20'
  )
  linkSqlite(app)

  for (const { resolution, module, file } of RESOLUTIONS) {
    cpSync(join(ROOT, 'tools/consumer/app.ts'), join(app, file))
    const flags = ['--strict', '--declaration', '--esModuleInterop', '--target', 'es2022', '--outDir', 'out']
    const mode = ['--module', module, '--moduleResolution', resolution]
    run(`${source}: types of ${file} under ${resolution}`, app, tool('tsc'), ...flags, ...mode, file)
  }
  run(`${source}: runs by require`, app, process.execPath, 'out/app.cjs')
  run(`${source}: runs by import`, app, process.execPath, 'out/app.mjs')
  const factory = `require('rachis/knex')({ Model: {}, name: 'a' }) instanceof require('rachis/knex').Service || process.exit(1)`
  run(`${source}: the module is the factory`, app, process.execPath, '-e', factory)
}

must('npm pack', ROOT, 'npm', 'pack', '--pack-destination', work)
const tarball = join(work, readdirSync(work)[0]!)
run('publint', ROOT, tool('publint'), 'run', '--strict', tarball)
run('arethetypeswrong', work, tool('attw'), tarball)
await checkInstall('tarball', tarball)
checkGettingStarted(join(work, 'getting-started'), tarball)
checkOldApps(work, tarball)
// Git installs the last commit, not the working tree.
await checkInstall('git', `git+${pathToFileURL(ROOT).href}`)
