// Follows docs/getting-started.md as a reader would, with the page's own commands, program and output.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { codeBlocks } from '../code-blocks.js'
import { check, linkSqlite } from './steps.js'

const PAGE = 'docs/getting-started.md'
const DRIVER = / better-sqlite3@(\d+)/

/** The code of a section that must have exactly these blocks. */
function blocksOf(heading: string, ...languages: string[]): string[] {
  const blocks = codeBlocks(PAGE, heading)
  assert.deepEqual(
    blocks.map(({ language }) => language),
    languages
  )
  return blocks.map(({ code }) => code)
}

function shell(cwd: string, script: string): string {
  const env = { ...process.env, FORCE_COLOR: '0' }
  return execFileSync('sh', ['-ec', script], { cwd, env, stdio: 'pipe', encoding: 'utf8', timeout: 300_000 })
}

/** Runs the commands, but links the compiled SQLite driver. Returns the folder in which they end. */
function install(folder: string): string {
  const [commands = ''] = blocksOf('Install', 'sh')
  const major = DRIVER.exec(commands)?.[1]
  assert.ok(major, 'The page must install better-sqlite3, and name its major version.')
  const app = shell(folder, `${commands.replace(DRIVER, '')}pwd`)
    .trim()
    .split('\n')
    .at(-1)!
  linkSqlite(app)
  const manifest = readFileSync(join(app, 'node_modules/better-sqlite3/package.json'), 'utf8')
  assert.equal((JSON.parse(manifest) as { version: string }).version.split('.')[0], major)
  return app
}

export function checkGettingStarted(folder: string, tarball: string): void {
  mkdirSync(folder)
  cpSync(tarball, join(folder, basename(tarball)))
  check('getting started: the commands install, and the program prints what the page shows', () => {
    const [program = '', command = '', output] = blocksOf('A first service', 'js', 'sh', 'text')
    const file = /^\/\/ (\S+)\n/.exec(program)?.[1]
    assert.ok(file, "The program's first line must be a comment with the name of its file.")
    const app = install(folder)
    writeFileSync(join(app, file), program)
    assert.equal(shell(app, command), output)
  })
}
