import { planCases, runCase, STAGES } from './cases.js'
import type { ComplianceOptions } from './types.js'

const TIMEOUT_MS = 180_000

/** `describe` and `it` of vitest, mocha or node:test. */
export interface TestRunner {
  describe(name: string, body: () => void): unknown
  it: {
    (name: string, test: () => Promise<void>): unknown
    skip(name: string, test: () => Promise<void>): unknown
  }
}

/**
 * Registers each case as a test. Cases that were not chosen are registered as skipped.
 *
 * @param runner The default is the global `describe` and `it`.
 */
export function registerCompliance(
  options: ComplianceOptions,
  runner: TestRunner = globalThis as never
): void {
  const { describe, it } = runner
  if (typeof describe !== 'function' || typeof it !== 'function') {
    throw new Error(
      'There is no global describe and it. Pass them: registerCompliance(options, { describe, it })'
    )
  }
  const planned = planCases(options)
  describe(`compliance of ${options.name}`, () => {
    for (const { stage, title } of STAGES) {
      describe(`stage ${stage}: ${title}`, () => {
        for (const entry of planned.filter((candidate) => candidate.stage === stage)) {
          const test = async (): Promise<void> => void (await runCase(entry, options))
          // vitest takes the timeout as an argument, mocha through what it returns, and node:test has none.
          const register = (entry.chosen ? it : it.skip) as (
            ...args: unknown[]
          ) => { timeout?(ms: number): void } | void
          register(entry.name, test, TIMEOUT_MS)?.timeout?.(TIMEOUT_MS)
        }
      })
    }
  })
}
