import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, relative } from 'node:path'
import { ROOT } from './vitest.js'

/** The folder that stands in for each package, or null for one that is to be missing. */
export type Swaps = Readonly<Record<string, string | null>>

function installedIn(modules: string): string[] {
  const names = existsSync(modules) ? readdirSync(modules).filter((name) => !name.startsWith('.')) : []
  return names.flatMap((name) =>
    name.startsWith('@') ? readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`) : name
  )
}

function link(target: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(target, path, 'junction')
}

function fill(copy: string, swaps: Swaps): void {
  const packages = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`)
  const folders = [...packages, 'adapter-tests', 'servers', 'tools']
  const filter = (path: string): boolean => basename(path) !== 'node_modules'
  for (const path of [
    ...folders,
    'package.json',
    'tsconfig.json',
    'tsconfig.base.json',
    'docker-compose.yml'
  ])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true, filter })

  for (const folder of folders) {
    const modules = join(folder, 'node_modules')
    // The code that starts servers is not under test, and keeps its drivers.
    const kept = installedIn(join(ROOT, modules)).filter((name) => folder === 'servers' || !(name in swaps))
    for (const name of kept) {
      const target = realpathSync(join(ROOT, modules, name))
      link(
        name.startsWith('@rachis/') ? join(copy, relative(ROOT, target)) : target,
        join(copy, modules, name)
      )
    }
  }
  for (const [name, target] of Object.entries(swaps))
    if (target) link(realpathSync(target), join(copy, 'node_modules', name))
}

/**
 * Lends a throw-away copy of the source, in which some packages are swapped.
 * Unlike a test runner's aliases, that holds for `require` and for child processes too.
 */
export async function inWorkspaceCopy<T>(swaps: Swaps, use: (folder: string) => Promise<T>): Promise<T> {
  const copy = realpathSync(mkdtempSync(join(tmpdir(), 'rachis-workspace-')))
  const remove = (): void => rmSync(copy, { recursive: true, force: true })
  process.once('exit', remove)
  try {
    fill(copy, swaps)
    return await use(copy)
  } finally {
    process.off('exit', remove)
    remove()
  }
}
