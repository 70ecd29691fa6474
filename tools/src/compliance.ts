// `npm run compliance [-- --engines a,b]` prints the table of adapters by stages.
// With `--support` it rewrites the table of docs/support.md instead.
import { formatReports, runCompliance, type Report } from '@rachis/adapter-tests'
import { describeServers, startServers } from '@rachis/servers'
import { takeEngines } from './engines.js'
import { loadSubjects } from './subjects.js'
import { writePage } from './support.js'

const args = process.argv.slice(2)
const servers = await startServers(takeEngines(args) ?? ['postgres', 'mysql', 'mongodb', 'cassandra', 'solr'])
Object.assign(process.env, servers.env)
const subjects = await loadSubjects()

const reports: Report[] = []
if (args.includes('--support')) await writePage(subjects)
else {
  for (const subject of subjects) {
    console.error(`Checking ${subject.name}`)
    reports.push(await runCompliance(subject))
  }
  console.log(`\n${formatReports(reports)}\n`)
}
for (const subject of subjects) await subject.close?.()
await servers.stop()

console.log(describeServers(servers, 'tested'))
process.exit(reports.every(({ ok }) => ok) ? 0 : 1)
