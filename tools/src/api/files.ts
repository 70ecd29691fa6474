import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Files } from './entries.js'

/** The paths that are missing, that differ, or that are left over in a folder of generated files. */
export function staleFiles(root: string, files: Files): string[] {
  const folders = new Set([...files.keys()].map((path) => dirname(path)))
  const present = [...folders]
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith('.md'))
  // Git may check a file out with the line ends of Windows.
  const read = (path: string): string => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n')
  return [...new Set([...files.keys(), ...present])]
    .filter((path) => !present.includes(path) || read(path) !== files.get(path))
    .sort()
}

/** Brings the folders up to date, and returns the paths that changed. */
export function writeFiles(root: string, files: Files): string[] {
  const stale = staleFiles(root, files)
  for (const path of stale) {
    const [file, text] = [join(root, path), files.get(path)]
    mkdirSync(dirname(file), { recursive: true })
    if (text === undefined) rmSync(file)
    else writeFileSync(file, text)
  }
  return stale
}
