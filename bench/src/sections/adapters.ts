import { feathers } from '@feathersjs/feathers'
import { drawChart } from '../chart.js'
import { readCities } from '../cities.js'
import type { Untyped } from '../engines/engine.js'
import { ENGINES, WORKLOADS, type Workload } from '../engines/index.js'
import { figure, table, withSpread } from '../format.js'
import { isolated } from '../isolate.js'
import { race, ratioOf, spreadOf, type Spread } from '../measure.js'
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
        rachis: ratioOf(rachis!, replaced!),
        ...(floor && { floor: ratioOf(floor, replaced!), ofFloor: ratioOf(rachis!, floor).median })
      })
      const perSecond = Object.entries(rates).map(
        ([name, rate]) => `${name} ${figure(spreadOf(rate).median)}/s`
      )
      console.error(`${engine}, ${workload}, ${concurrency} at a time: ${perSecond.join(', ')}`)
    }
  }
  await contest.close()
  return results
}

const SHARE_THAT_MEETS = 0.85

function verdict({ engine, workload, rachis, ofFloor = 0 }: Result): string {
  const target = ENGINES[engine]!.targets[WORKLOADS.indexOf(workload)]
  if (target === undefined) return ''
  return `${target}: ${rachis.median >= target ? 'met' : ofFloor >= SHARE_THAT_MEETS ? 'met by the floor' : '**missed**'}`
}

function figures(result: Result | undefined): string[] {
  if (!result) return ['', '', '']
  const { rachis, floor, ofFloor } = result
  return [withSpread(rachis), floor ? withSpread(floor) : '', ofFloor ? `${Math.round(ofFloor * 100)}%` : '']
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

  const [first, ...others] = selection.concurrencies
  const leading = results.filter(({ concurrency }) => concurrency === first)
  const rows = leading.map((result, at) => {
    const { engine, workload } = result
    const twin = (concurrency: number) =>
      results.find(
        (other) => other.engine === engine && other.workload === workload && other.concurrency === concurrency
      )
    const title = leading[at - 1]?.engine === engine ? '' : ENGINES[engine]!.title
    return [
      title,
      workload,
      ...figures(result),
      first === 1 ? verdict(result) : '',
      ...others.flatMap((one) => figures(twin(one)))
    ]
  })
  const head = (concurrency: number | undefined): string[] => [
    `Rachis, ${concurrency} at a time`,
    'Floor',
    'Of the floor'
  ]
  return {
    text: table(['Engine', 'Call', ...head(first), 'Target', ...others.flatMap(head)], rows),
    chart: drawChart(leading)
  }
}
