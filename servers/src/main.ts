import { describeServers, ENGINES, startServers, type EngineName } from './index.js'

const names = process.argv.slice(2)
const unknown = names.find((name) => !(name in ENGINES))
if (unknown) {
  console.error(`There is no engine '${unknown}'. Choose from: ${Object.keys(ENGINES).join(', ')}`)
  process.exit(1)
}

const servers = await startServers(names.length > 0 ? (names as EngineName[]) : undefined)
console.log(`${describeServers(servers, 'running')}\n`)
for (const [variable, url] of Object.entries(servers.env)) console.log(`export ${variable}='${url}'`)
console.log('\nCtrl-C stops the servers and removes their data.')
setInterval(() => undefined, 2 ** 30)
