import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../vitest.js'

export interface Entry {
  /** What an app imports, such as `rachis/knex`. */
  readonly specifier: string
  /** The name of its generated files, such as `knex`. */
  readonly name: string
  /** The path of its built declarations. */
  readonly types: string
}

/** The text of generated files, by their path from the repository's root. */
export type Files = Map<string, string>

interface Manifest {
  readonly name: string
  readonly exports: Readonly<Record<string, string | { import: { types: string } }>>
}

/** The entry points that the root manifest exports. */
export function readEntries(): Entry[] {
  const { name, exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as Manifest
  return Object.entries(exports).flatMap(([path, target]) =>
    typeof target === 'string'
      ? []
      : {
          specifier: name + path.slice(1),
          name: path.slice(2) || name,
          types: join(ROOT, target.import.types)
        }
  )
}

/** A `tsconfig.json` for the built declarations. They import drivers that only the packages have installed. */
export function tsconfigFor(entries: readonly Entry[]): object {
  const packages = readdirSync(join(ROOT, 'packages'))
  return {
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      target: 'es2023',
      lib: ['es2023'],
      module: 'esnext',
      moduleResolution: 'bundler',
      typeRoots: [join(ROOT, 'tools/node_modules/@types')],
      types: ['node'],
      paths: { '*': packages.map((name) => join(ROOT, 'packages', name, 'node_modules/*')) }
    },
    files: entries.map(({ types }) => types)
  }
}
