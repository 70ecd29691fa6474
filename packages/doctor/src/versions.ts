import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Finding } from './types.js'

/** The packages that are released together and run in an app. `@feathersjs/hooks` has a version line of its own. */
const RELEASED_TOGETHER =
  /^@feathersjs\/(adapter-commons|authentication(-\w+)?|client|commons|configuration|errors|express|feathers|knex|koa|memory|mongodb|rest-client|schema|socketio(-client)?|transport-commons|typebox)$/

interface Manifest {
  version?: string
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

/** Looks upwards, as Node does. `require.resolve` would fail on a package whose `exports` hide its manifest. */
function nearest(folder: string, file: string): string | undefined {
  const path = join(folder, file)
  if (existsSync(path)) return realpathSync(path)
  return dirname(folder) === folder ? undefined : nearest(dirname(folder), file)
}

function read(file: string | undefined): Manifest {
  try {
    return file === undefined ? {} : (Object(JSON.parse(readFileSync(file, 'utf8'))) as Manifest)
  } catch {
    return {}
  }
}

/** The app's Feathers packages and the copies that they load in turn, by version. A plugin's own copies do not count. */
function installed(cwd: string): Map<string, Set<string>> {
  const versions = new Map<string, Set<string>>()
  const seen = new Set<string>()
  const visit = (folder: string, dependencies: object): void => {
    for (const name of Object.keys(dependencies).filter((one) => RELEASED_TOGETHER.test(one))) {
      const file = nearest(folder, join('node_modules', name, 'package.json'))
      if (file === undefined || seen.has(file)) continue
      seen.add(file)
      const { version, dependencies: own = {} } = read(file)
      if (version) versions.set(version, (versions.get(version) ?? new Set<string>()).add(name))
      visit(dirname(file), own)
    }
  }
  const { dependencies, devDependencies } = read(nearest(cwd, 'package.json'))
  visit(cwd, { '@feathersjs/feathers': '', ...dependencies, ...devDependencies })
  return versions
}

export function checkVersions(cwd: string): Finding[] {
  const versions = [...installed(resolve(cwd))].sort(([a], [b]) =>
    a.localeCompare(b, 'en', { numeric: true })
  )
  if (versions.length < 2) return []
  const list = versions.map(([version, names]) => `${version} (${[...names].sort().join(', ')})`).join(', ')
  return [
    {
      code: 'feathers-versions',
      severity: 'silent',
      message: `The app has Feathers packages of several versions: ${list}. They are made to work at one version, and a mix can fail silently, for example by sending fields that a resolver should hide.`,
      remedy: 'Install the same version of all of them, then run `npm dedupe`.'
    }
  ]
}
