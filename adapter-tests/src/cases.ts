import type { Capabilities } from '@rachis/adapter-commons'
import type { Case, Cases } from './case.js'
import { Fixture } from './fixture.js'
import { methods } from './stages/1-methods.js'
import { pages } from './stages/2-pages.js'
import { operators } from './stages/3-operators.js'
import { aggregates } from './stages/4-aggregates.js'
import { cursors } from './stages/4-cursors.js'
import { json } from './stages/4-documents.js'
import { ids } from './stages/4-ids.js'
import { limits } from './stages/4-limits.js'
import { relations } from './stages/4-relations.js'
import { values } from './stages/4-values.js'
import { writes } from './stages/4-writes.js'
import { races } from './stages/5-races.js'
import { random } from './stages/5-random.js'
import { randomRelations } from './stages/5-random-relations.js'
import { transactions } from './stages/5-transactions.js'
import type { ComplianceOptions, Stage } from './types.js'

export const STAGES: readonly { stage: Stage; title: string; groups: readonly Cases[] }[] = [
  { stage: 1, title: 'methods', groups: [methods] },
  { stage: 2, title: 'pages and multi', groups: [pages] },
  { stage: 3, title: 'operators', groups: [operators] },
  {
    stage: 4,
    title: 'one meaning',
    groups: [values, ids, json, cursors, writes, limits, relations, aggregates]
  },
  { stage: 5, title: 'under stress', groups: [races, transactions, random, randomRelations] }
]

export interface PlannedCase extends Case {
  readonly stage: Stage
  readonly chosen: boolean
}

/** Every case, marked with whether the options choose it. A choice that names nothing is an error. */
export function planCases(
  { stages, cases: names }: ComplianceOptions,
  suite: typeof STAGES = STAGES
): PlannedCase[] {
  const planned = suite.flatMap(({ stage, groups }) =>
    groups
      .flatMap((cases) => Object.entries(cases))
      .map(([name, definition]) => ({
        ...(typeof definition === 'function' ? { run: definition } : definition),
        name,
        stage,
        chosen: (!stages && !names) || Boolean(stages?.includes(stage) || names?.includes(name))
      }))
  )
  const twin = planned.find(({ name }, at) => planned.findIndex((other) => other.name === name) < at)
  if (twin) throw new Error(`The compliance suite has two cases named '${twin.name}'`)
  const unknown = [
    ...(stages ?? [])
      .filter((stage) => !planned.some((known) => known.stage === stage))
      .map((stage) => `stage ${stage}`),
    ...(names ?? [])
      .filter((name) => !planned.some((known) => known.name === name))
      .map((name) => `case '${name}'`)
  ]
  if (unknown.length > 0) throw new Error(`The compliance suite has no ${unknown.join(', no ')}`)
  if (!planned.some(({ chosen }) => chosen)) throw new Error('No compliance case was chosen')
  return planned
}

/** Capabilities that an adapter written before them does not declare. */
const OPTIONAL: readonly (keyof Capabilities)[] = [
  'replacingUpsert',
  'relationFilters',
  'relationWrites',
  'relationSorts',
  'aggregates'
]

/** Runs a case, or the check of its refusal. It throws when the adapter fails either. */
export async function runCase(
  { run, needs }: Case,
  options: ComplianceOptions
): Promise<'passed' | 'refused'> {
  const fixture = new Fixture(options)
  const declared = needs ? (await fixture.capabilities())?.[needs.capability] : true
  const capable = declared ?? (OPTIONAL.includes(needs!.capability) ? false : undefined)
  if (typeof capable !== 'boolean')
    throw new Error(`service.capabilities.${needs!.capability} must be true or false`)
  await (capable ? run : needs!.otherwise)(fixture)
  return capable ? 'passed' : 'refused'
}
