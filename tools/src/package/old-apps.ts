// Apps whose lock files are years old, while their ranges would allow the newest of everything.
import assert from 'node:assert/strict'
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { ROOT } from '../vitest.js'
import { check, linkSqlite, must, run } from './steps.js'

interface OldApp {
  readonly name: string
  readonly locked: Readonly<Record<string, string>>
  /** Whether to compile the published types there. */
  readonly typed?: boolean
}

const at500 = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [`@feathersjs/${name}`, '5.0.0']))

const APPS: readonly OldApp[] = [
  { name: 'bare', locked: { ...at500('feathers', 'commons'), knex: '1.0.0' }, typed: true },
  {
    name: 'with-schema',
    locked: { ...at500('feathers', 'commons', 'errors', 'adapter-commons', 'schema'), knex: '2.4.0' },
    typed: true
  },
  {
    name: 'refused',
    locked: { ...at500('feathers', 'commons'), mongodb: '4.0.0', redis: '4.0.0', nats: '2.0.0' }
  },
  {
    name: 'last-refused',
    locked: { ...at500('feathers', 'commons'), mongodb: '5.9.2', redis: '4.1.0', nats: '2.6.0' }
  }
]

/** The version at each place under `node_modules`. */
function installed(app: string): Record<string, string> {
  const lock = JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, { version: string }>
  }
  const places = Object.entries(lock.packages).filter(([path]) => path !== '')
  return Object.fromEntries(places.map(([path, { version }]) => [path.replace('node_modules/', ''), version]))
}

/** Errors in the app and in Rachis. Knex 1's own declarations do not compile with today's TypeScript. */
function typeErrors(app: string, file: string): string[] {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    typeRoots: [join(app, 'node_modules/@types')]
  }
  const host = ts.createCompilerHost(options)
  const program = ts.createProgram([join(app, file)], options, host)
  const ours = program.getSourceFiles().filter(({ fileName }) => !/node_modules\/(?!rachis\/)/.test(fileName))
  assert.ok(ours.some(({ fileName }) => fileName.includes('rachis/dist/knex.d.')))
  return ours
    .flatMap((source) => ts.getPreEmitDiagnostics(program, source))
    .map((problem) => ts.formatDiagnostic(problem, host))
}

function checkOldApp(app: string, { name, locked, typed }: OldApp, tarball: string): void {
  const title = `old app ${name}`
  const npmInstall = (step: string, ...args: string[]): void =>
    must(`${title}: ${step}`, app, 'npm', 'install', '--no-audit', ...args)
  const writeManifest = (prefix: string): void => {
    const ranges = Object.entries(locked).map(([peer, version]) => [peer, `${prefix}${version}`])
    const dependencies = { ...Object.fromEntries(ranges), ...(typed && { '@types/node': '^20.19.0' }) }
    writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, dependencies }))
  }
  mkdirSync(app)
  writeManifest('')
  npmInstall(
    Object.entries(locked)
      .map((pair) => pair.join(' '))
      .join(', ')
  )
  const before = installed(app)

  writeManifest('^')
  npmInstall('npm install', tarball)
  check(`${title}: every package keeps its version, and only Rachis's own are added`, () => {
    const { rachis, pluralize, ...after } = installed(app)
    assert.ok(rachis && pluralize)
    assert.deepEqual(after, { '@feathersjs/errors': after['@feathersjs/errors'], ...before })
  })

  if (locked.knex) linkSqlite(app)
  const program = locked.knex ? 'old-app' : 'refusals'
  cpSync(join(ROOT, `tools/consumer/${program}.cjs`), join(app, 'main.cjs'))
  for (const loader of ['require', 'import'])
    run(
      `${title}: ${locked.knex ? 'runs' : 'refuses its drivers by name'} by ${loader}`,
      app,
      process.execPath,
      'main.cjs',
      loader
    )

  if (!typed) return
  for (const file of ['app.cts', 'app.mts']) {
    cpSync(join(ROOT, 'tools/consumer/old-types.ts'), join(app, file))
    check(`${title}: types of ${file}`, () => assert.deepEqual(typeErrors(app, file), []))
  }
}

export function checkOldApps(work: string, tarball: string): void {
  for (const app of APPS) checkOldApp(join(work, app.name), app, tarball)
}
