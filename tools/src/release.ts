import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

/** The commit that users have. */
const RELEASE = '43c9b60'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
// Inside the benchmarks' folder, from where it finds the drivers.
const CACHE = join(ROOT, 'bench/.data')

/** False in a copy without the project's history. */
export function hasRelease(): boolean {
  try {
    execFileSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { cwd: ROOT, stdio: 'ignore' })
    return true
  } catch {
    return false
  }
}

/** The URL of an entry point of the released package, such as `knex`. It is built on first use. */
export function releasedEntry(name: string): string {
  const folder = join(CACHE, RELEASE)
  if (!existsSync(folder)) {
    mkdirSync(CACHE, { recursive: true })
    const draft = mkdtempSync(`${folder}-draft-`)
    try {
      const input = execFileSync('git', ['archive', RELEASE], { cwd: ROOT, maxBuffer: 2 ** 28 })
      execFileSync('tar', ['-x'], { cwd: draft, input })
      execFileSync(process.execPath, ['tools/build.js'], { cwd: draft })
      if (!existsSync(folder)) renameSync(join(draft, 'dist'), folder)
    } finally {
      rmSync(draft, { recursive: true, force: true })
    }
  }
  return pathToFileURL(join(folder, `${name}.mjs`)).href
}
