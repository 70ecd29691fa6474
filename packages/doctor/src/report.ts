import type { Finding, Report, Severity } from './types.js'

const WIDTH = 100

const LABELS: Record<Severity, string> = {
  data: 'changes stored data',
  silent: 'differs silently',
  advice: 'advice'
}
const SEVERITIES = Object.keys(LABELS) as Severity[]

function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}

/** Breaks lines between words, but not inside backticks, so that an option can be copied. */
function wrap(text: string, indent: string): string {
  const lines: string[] = []
  for (const word of text.match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const last = lines.at(-1)
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`
    else lines.push(indent + word)
  }
  return lines.join('\n')
}

/** Findings that differ only in their column are one entry. */
function entry(alike: readonly Finding[]): string {
  const { code, severity, message, remedy } = alike[0]!
  const columns = alike.flatMap(({ column }) => column ?? []).join(', ')
  const title = `${columns && `${columns}: `}${code} (${LABELS[severity]})`
  return [wrap(title, '  '), wrap(message, '    '), wrap(`Remedy: ${remedy}`, '    ')].join('\n')
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

function print(findings: readonly Finding[], examined: number): string {
  const sections = [...groupBy(findings, ({ service }) => service)].map(([service, own]) => {
    const entries = groupBy(own, ({ code, message, remedy }) => [code, message, remedy].join('\0'))
    const title = service === undefined ? 'The app' : `Service ${service}`
    return [title, ...[...entries.values()].map(entry)].join('\n\n')
  })
  const counts = SEVERITIES.flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity)
    return length > 0 ? `${length} ${severity}` : []
  })
  const total = findings.length > 0 ? counted(findings.length, 'finding') : 'No findings'
  const summary = `${total} in ${counted(examined, 'service')}${counts.length > 0 ? `: ${counts.join(', ')}` : ''}.`
  return [...sections, summary].join('\n\n')
}

/** A plain array, so that it compares and serialises as one. The gravest findings of each service come first. */
export function toReport(
  ofApp: readonly Finding[],
  services: readonly (readonly [path: string, findings: readonly Finding[]])[]
): Report {
  const rank = ({ severity }: Finding): number => SEVERITIES.indexOf(severity)
  const report = [
    ...ofApp,
    ...services.flatMap(([service, findings]) =>
      findings.toSorted((a, b) => rank(a) - rank(b)).map((finding) => ({ service, ...finding }))
    )
  ]
  const asText = { value: () => print(report, services.length) }
  return Object.defineProperties(report, {
    toString: asText,
    [Symbol.for('nodejs.util.inspect.custom')]: asText
  })
}
