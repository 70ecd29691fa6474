// The table of docs/support.md, from the `capabilities` of services on real servers.
import { readFileSync, writeFileSync } from 'node:fs'
import { format } from 'prettier'
import type { Subject } from './subjects.js'

const PAGE = new URL('../../docs/support.md', import.meta.url)
const TABLE = /(?<=<!-- support -->\n\n)[^]*(?=\n<!-- \/support -->)/

/** The subject that stands for each engine, and the engine's title. */
const ENGINES: Record<string, string> = {
  memory: 'memory',
  'better-sqlite3': 'SQLite',
  pg: 'PostgreSQL',
  mysql2: 'MySQL, MariaDB',
  mongodb: 'MongoDB, replica set',
  'mongodb, standalone': 'MongoDB, standalone',
  cassandra: 'Cassandra',
  solr: 'Solr'
}

/** For each engine's title, `yes` or `no` by capability. */
type Support = Record<string, Record<string, string>>

export async function askServices(subjects: readonly Subject[]): Promise<Support> {
  const support: Support = {}
  for (const [name, title] of Object.entries(ENGINES)) {
    const subject = subjects.find((candidate) => candidate.name === name)
    if (!subject) continue
    const id = subject.id ?? 'id'
    const table = { name: 'support', id, generatedId: false, fields: { [id]: 'string' as const }, unique: [] }
    const { capabilities } = (await subject.makeService(table, { id })) as { capabilities: object }
    const answers = Object.entries(capabilities).map(([key, has]) => [key, has ? 'yes' : 'no'] as const)
    support[title] = Object.fromEntries(answers)
  }
  return support
}

export function readPage(): Support {
  const lines = TABLE.exec(readFileSync(PAGE, 'utf8'))![0].trim().split('\n')
  const [head = [], , ...rows] = lines.map((line) => line.replaceAll('`', '').split(/\s*\|\s*/))
  const column = (at: number) => rows.filter((row) => row[at]).map((row) => [row[1]!, row[at]!] as const)
  return Object.fromEntries(
    head.flatMap((title, at) => (at > 1 && title ? [[title, Object.fromEntries(column(at))]] : []))
  )
}

/** An engine without a server keeps its column. */
export async function writePage(subjects: readonly Subject[]): Promise<void> {
  const support = { ...readPage(), ...(await askServices(subjects)) }
  const titles = Object.values(ENGINES).filter((title) => support[title])
  const keys = new Set(titles.flatMap((title) => Object.keys(support[title]!)))
  const rows = [
    ['Capability', ...titles],
    ['-', ...titles.map(() => '-')],
    ...[...keys].map((key) => [`\`${key}\``, ...titles.map((title) => support[title]![key] ?? '')])
  ]
  const table = await format(rows.map((row) => `| ${row.join(' | ')} |`).join('\n'), { parser: 'markdown' })
  writeFileSync(PAGE, readFileSync(PAGE, 'utf8').replace(TABLE, table))
}
