import { feathers } from '@feathersjs/feathers'
import { drawChart } from '../chart.js'
import { readCities } from '../cities.js'
import type { Untyped } from '../engines/engine.js'
import { ENGINES, WORKLOADS, type Workload } from '../engines/index.js'
import { figure, perSecond, table, withSpread } from '../format.js'
import { isolated } from '../isolate.js'
import { race, ratioOf, type Spread } from '../measure.js'
import { checkSameAnswers, workloadsOf } from '../workloads.js'
import type { Section, Selection } from './section.js'

/** Ratios are multiples of the replaced package's calls per second, except `ofFloor`. */
export interface Result {
  readonly engine: string
  readonly workload: Workload
  readonly concurrency: number
  readonly rachis: Spread
  readonly floor?: Spread
  readonly ofFloor?: number
  /** Each subject's calls per second in each round. */
  readonly rates: Readonly<Partial<Record<string, number[]>>>
}

export async function measureEngine(
  url: string,
  engine: string,
  { workloads, concurrencies }: Selection
): Promise<Result[]> {
  const cities = readCities()
  const contest = await (await ENGINES[engine]!.load())(url, cities)
  const app = feathers<Record<string, Untyped>>()
  const services = Object.fromEntries(
    Object.entries(contest.subjects).map(([name, service]) => [name, app.use(name, service).service(name)])
  )
  const works = workloadsOf(contest, cities)
  const results: Result[] = []

  for (const workload of WORKLOADS.filter((name) => works[name] && workloads.includes(name))) {
    const work = works[workload]!
    const reset = /create|bulk/.test(workload) ? contest.reset : undefined
    await checkSameAnswers(workload, work, services, contest)
    for (const concurrency of concurrencies) {
      const calls = Object.fromEntries(
        Object.entries(services).map(([name, service]) => [name, (count: number) => work(service, count)])
      )
      const rates = await race(calls, {
        concurrency,
        reset,
        warmUpMs: concurrency === concurrencies[0] ? contest.warmUpMs : 300
      })
      const { replaced, rachis, floor } = rates as Record<string, number[]>
      results.push({
        engine,
        workload,
        concurrency,
        rates,
        rachis: ratioOf(rachis!, replaced!),
        ...(floor && { floor: ratioOf(floor, replaced!), ofFloor: ratioOf(rachis!, floor).median })
      })
      const medians = Object.entries(rates).map(([name, rate]) => `${name} ${perSecond(rate)}/s`)
      console.error(`${engine}, ${workload}, ${concurrency} at a time: ${medians.join(', ')}`)
    }
  }
  await contest.close()
  return results
}

const SHARE_THAT_MEETS = 0.85

/** The targets are for one call at a time. */
function targetsOf(results: readonly Result[]): string | undefined {
  const rows = results.flatMap(({ engine, workload, concurrency, rachis, ofFloor = 0 }) => {
    const { title, targets } = ENGINES[engine]!
    const target = targets[WORKLOADS.indexOf(workload)]
    if (target === undefined || concurrency !== 1) return []
    const isClose = ofFloor >= SHARE_THAT_MEETS
    const verdict = rachis.median >= target ? 'met' : isClose ? 'met, as close to the bare driver' : 'MISSED'
    return [[title, workload, figure(rachis.median), String(target), verdict]]
  })
  return rows.length > 0
    ? table(['Engine', 'Call', 'Rachis vs. replaced', 'Target', 'Verdict'], rows)
    : undefined
}

const HEAD = [
  'Engine',
  'Call',
  'Rachis vs. replaced',
  'Bare driver vs. replaced',
  'Rachis vs. bare driver',
  'Rachis, calls/s',
  'Replaced, calls/s',
  'Bare driver, calls/s'
]

function tableOf(results: readonly Result[]): string {
  const rows = results.map(({ engine, workload, rachis, floor, ofFloor, rates }, at) => [
    results[at - 1]?.engine === engine ? '' : ENGINES[engine]!.title,
    workload,
    withSpread(rachis),
    floor ? withSpread(floor) : '',
    ofFloor ? `${Math.round(ofFloor * 100)}%` : '',
    ...[rates.rachis, rates.replaced, rates.floor].map((rate) => (rate ? perSecond(rate) : ''))
  ])
  return table(HEAD, rows)
}

export const adapters: Section = async (selection) => {
  const results: Result[] = []
  for (const engine of selection.engines)
    results.push(
      ...((await isolated<Result[]>(
        import.meta.url,
        'measureEngine',
        ENGINES[engine]!.server,
        engine,
        selection
      )) ?? [])
    )

  if (results.length === 0) return { text: 'None of these engines has run one of these workloads.' }

  const resultsAt = (count: number): Result[] => results.filter(({ concurrency }) => concurrency === count)
  const tables = selection.concurrencies.map(
    (count) => `### ${count === 1 ? 'One call' : `${count} calls`} at a time\n\n${tableOf(resultsAt(count))}`
  )
  return {
    text: tables.join('\n\n'),
    chart: drawChart(resultsAt(selection.concurrencies[0]!)),
    targets: targetsOf(results)
  }
}
