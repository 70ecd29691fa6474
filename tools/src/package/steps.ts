import { execFileSync } from 'node:child_process'
import { realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../vitest.js'

/** Prints how a step went. A failure sets the exit code, and lets the other steps run. */
export function check(step: string, assertion: () => unknown): boolean {
  try {
    assertion()
    console.log(`ok: ${step}`)
    return true
  } catch (error) {
    const { stdout, stderr } = error as { stdout?: string; stderr?: string }
    console.error(`failed: ${step}\n${stdout ?? ''}${stderr ?? String(error)}`)
    process.exitCode = 1
    return false
  }
}

export function run(step: string, cwd: string, program: string, ...args: string[]): boolean {
  return check(step, () => execFileSync(program, args, { cwd, stdio: 'pipe', encoding: 'utf8' }))
}

/** A step without which the later ones make no sense. */
export function must(...step: Parameters<typeof run>): void {
  if (!run(...step)) process.exit(1)
}

export const tool = (name: string): string => join(ROOT, 'tools/node_modules/.bin', name)

/** Compiling the driver again would take minutes, and prove nothing about Rachis. */
export function linkSqlite(app: string): void {
  const driver = realpathSync(join(ROOT, 'packages/knex/node_modules/better-sqlite3'))
  symlinkSync(driver, join(app, 'node_modules/better-sqlite3'))
}
