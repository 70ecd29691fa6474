import { planCases, runCase } from './cases.js'
import type { CaseResult, Report } from './report.js'
import type { ComplianceOptions } from './types.js'

/** Runs the suite without a test runner. A failing case does not throw; it is in the report. */
export async function runCompliance(options: ComplianceOptions): Promise<Report> {
  const cases: CaseResult[] = []
  for (const planned of planCases(options)) {
    const { name, stage, chosen } = planned
    try {
      cases.push({ name, stage, outcome: chosen ? await runCase(planned, options) : 'left out' })
    } catch (error) {
      cases.push({ name, stage, outcome: 'failed', error })
    }
  }
  const failed = cases.filter(({ outcome }) => outcome === 'failed')
  const leftOut = cases.filter(({ outcome }) => outcome === 'left out').map(({ name }) => name)
  return { name: options.name, ok: failed.length === 0, cases, failed, leftOut }
}
