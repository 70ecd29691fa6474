import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url))

/** Resolves to whether the tests passed. They see no server but those that `env` names. */
export async function runVitest(
  args: readonly string[],
  env: Readonly<Record<string, string>>,
  cwd: string = ROOT
): Promise<boolean> {
  const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs')
  const inherited = Object.entries(process.env).filter(([name]) => !/^RACHIS_\w+_URL$/.test(name))
  const child = spawn(process.execPath, [vitest, 'run', '--config', 'tools/vitest.config.ts', ...args], {
    cwd,
    stdio: 'inherit',
    env: { ...Object.fromEntries(inherited), ...env }
  })
  const kill = (): boolean => child.kill()
  process.once('exit', kill)
  const [code] = (await once(child, 'exit')) as [number | null]
  process.off('exit', kill)
  return code === 0
}
