// `npm run test:full [-- names] [vitest's options]`: runs the slow set-ups, one after another.
import { canStartLocally, describeServers, ENGINES, startServers } from '@rachis/servers'
import { runSetUp, SET_UPS, type SetUp } from './set-ups.js'

type Outcome = 'passed' | 'failed' | 'skipped'

const names = process.argv.slice(2)
const firstOption = names.findIndex((name) => name.startsWith('-'))
const options = firstOption < 0 ? [] : names.splice(firstOption)
const unknown = names.find((name) => !Object.hasOwn(SET_UPS, name))
if (unknown !== undefined) {
  console.error(`There is no set-up '${unknown}'. Choose from: ${Object.keys(SET_UPS).join(', ')}`)
  process.exit(1)
}

async function attempt(setUp: SetUp): Promise<{ outcome: Outcome; servers: string }> {
  const lack = setUp.lacks?.()
  if (lack) return { outcome: 'skipped', servers: `missing: ${lack}` }
  const missing = setUp.ownEngines?.find((name) => !canStartLocally(name))
  if (missing) {
    const { title, installCommand } = ENGINES[missing]
    return { outcome: 'skipped', servers: `skipped: ${title}. Enable it with \`${installCommand}\`.` }
  }
  const started = await startServers(setUp.engines)
  const servers = describeServers(started, 'started')
  try {
    if (started.skipped.length > 0) return { outcome: 'skipped', servers }
    return { outcome: (await runSetUp(setUp, started.env, options)) ? 'passed' : 'failed', servers }
  } finally {
    await started.stop()
  }
}

const outcomes = new Set<Outcome>()
const summary: string[] = []
for (const name of names.length > 0 ? names : Object.keys(SET_UPS)) {
  console.log(`\nSet-up ${name}`)
  const start = performance.now()
  const { outcome, servers } = await attempt(SET_UPS[name]!)
  outcomes.add(outcome)
  summary.push(`${outcome}: ${name}, ${Math.round((performance.now() - start) / 1000)} s`)
  if (servers) summary.push(servers.replace(/^/gm, '  '))
}

console.log(`\n${summary.join('\n')}`)
const skippedInCi = process.env.CI === 'true' && outcomes.has('skipped')
if (skippedInCi) console.error('With CI=true, a set-up that cannot start is a failure.')
process.exit(skippedInCi || outcomes.has('failed') ? 1 : 0)
