import { STAGES } from './cases.js'
import type { Stage } from './types.js'

export interface CaseResult {
  readonly name: string
  readonly stage: Stage
  /** `refused` is a pass: the service lacks the capability, and refused the call as it should. */
  readonly outcome: 'passed' | 'refused' | 'failed' | 'left out'
  readonly error?: unknown
}

export interface Report {
  readonly name: string
  /** No case failed. */
  readonly ok: boolean
  readonly cases: readonly CaseResult[]
  readonly failed: readonly CaseResult[]
  /** The names of the cases that were not chosen. */
  readonly leftOut: readonly string[]
}

function cell({ cases }: Report, stage: Stage): string {
  const all = cases.filter((result) => result.stage === stage)
  const count = (outcome: CaseResult['outcome']): number =>
    all.filter((result) => result.outcome === outcome).length
  const notes = (['refused', 'failed', 'left out'] as const)
    .filter(count)
    .map((outcome) => `${count(outcome)} ${outcome}`)
  return `${count('passed') + count('refused')}/${all.length}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`
}

/** A table of adapters by stages, followed by each failure and by what was left out. */
export function formatReports(reports: readonly Report[]): string {
  const header = ['adapter', ...STAGES.map(({ stage, title }) => `${stage} ${title}`)]
  const rows = [
    header,
    ...reports.map((report) => [report.name, ...STAGES.map(({ stage }) => cell(report, stage))])
  ]
  const widths = header.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)))
  const lines = rows.map((row) =>
    row
      .map((text, column) => text.padEnd(widths[column]!))
      .join('  ')
      .trimEnd()
  )
  for (const { name, failed, leftOut } of reports) {
    for (const { stage, name: title, error } of failed) {
      lines.push(
        '',
        `${name} failed '${title}' in stage ${stage}:`,
        error instanceof Error ? error.message : String(error)
      )
    }
    if (leftOut.length > 0) lines.push('', `${name} left out:`, ...leftOut.map((title) => `  ${title}`))
  }
  return lines.join('\n')
}
