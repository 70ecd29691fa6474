// `npm run compliance [-- --engines a,b]`: prints the table of adapters by stages.
import { existsSync, readdirSync } from 'node:fs'
import { formatReports, runCompliance, type ComplianceOptions, type Report } from '@rachis/adapter-tests'
import { describeServers, startServers } from '@rachis/servers'
import { takeEngines } from './engines.js'

type Subject = ComplianceOptions & { close?(): Promise<void> }

const servers = await startServers(takeEngines(process.argv.slice(2)))
Object.assign(process.env, servers.env)

const reports: Report[] = []
const packages = new URL('../../packages/', import.meta.url)
for (const name of readdirSync(packages)) {
  const file = new URL(`${name}/test/subjects.ts`, packages)
  if (!existsSync(file)) continue
  for (const subject of ((await import(file.href)) as { subjects: Subject[] }).subjects) {
    console.error(`Checking ${subject.name}`)
    reports.push(await runCompliance(subject))
    await subject.close?.()
  }
}
await servers.stop()

console.log(`\n${formatReports(reports)}\n\n${describeServers(servers, 'tested')}`)
process.exit(reports.every(({ ok }) => ok) ? 0 : 1)
