import assert from 'node:assert/strict'
import { feathers } from '@feathersjs/feathers'
import { populate, shallowPopulate } from 'rachis/populate'
import { requireUntyped, type Untyped } from '../engines/engine.js'
import { figure, milliseconds, table, withSpread } from '../format.js'
import { isolated } from '../isolate.js'
import { race, ratioOf, spreadOf } from '../measure.js'
import type { Section } from './section.js'

const PARENTS = 5000
const CHILDREN_EACH = 10

const relation = () => ({ service: 'children', nameAs: 'children', keyHere: 'id', keyThere: 'parentId' })

/** A call that populates every parent, on services that answer at once. One replaced package takes 0 for no key. */
function finder(hook: Untyped, parents: number): () => Promise<Untyped> {
  const children = Array.from({ length: parents * CHILDREN_EACH }, (_, id) => ({
    id,
    parentId: (id % parents) + 1
  }))
  const app = feathers<Record<string, Untyped>>()
    .use('children', { find: async () => children })
    .use('parents', { find: async () => Array.from({ length: parents }, (_, at) => ({ id: at + 1 })) })
  const service = app.service('parents').hooks({ after: { find: [hook] } })
  return () => service.find({ $populateParams: { query: { children: {} } } })
}

export async function measurePopulate(): Promise<string[][]> {
  const pairs = [
    ['feathers-shallow-populate', 'shallowPopulate', shallowPopulate, () => ({ include: relation() })],
    ['feathers-graph-populate', 'populate', populate, () => ({ populates: { children: relation() } })]
  ] as const
  const rows: string[][] = []
  for (const [replaced, name, ours, options] of pairs) {
    const hook = ours(options() as Untyped)
    const [small, large] = [finder(hook, PARENTS / 10), finder(hook, PARENTS)]
    const rates = await race({ small, large })

    const slow = finder(requireUntyped(replaced)[name](options()), PARENTS)
    const start = performance.now()
    const expected = await slow()
    const seconds = (performance.now() - start) / 1000
    assert.deepEqual(await large(), expected)
    rows.push([
      `\`${replaced}\``,
      withSpread(spreadOf(rates.large.map((rate) => rate * seconds))),
      withSpread(ratioOf(rates.small, rates.large)),
      milliseconds(rates.large),
      `${figure(seconds * 1000)} ms`
    ])
  }
  return rows
}

export const relations: Section = async () => ({
  text: table(
    [
      'Replaced package',
      'Rachis vs. replaced',
      'Time for 5,000 vs. 500 parents',
      'Time of Rachis',
      'Time of replaced'
    ],
    (await isolated(import.meta.url, 'measurePopulate', undefined))!
  ),
  targets: 'Rachis is at least 200 times as fast.'
})
