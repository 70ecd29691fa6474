// What users have stored with the released version, and the cursors that their clients hold.
import { expect, it } from 'vitest'
import { hasRelease, releasedEntry } from '../../../tools/src/release.js'
import { column, onEachDriver } from './setup.js'

const COLUMNS = {
  flag: [(table) => table.boolean('flag'), [true, false, true, false]],
  at: [
    (table) => table.datetime('at', { precision: 3 }),
    [5, 1_234_567_890, 1.7e12, -1e12].map((time) => new Date(time))
  ],
  fine: [
    (table) => table.datetime('fine', { precision: 6 }),
    [3, 1.6e12, 2, 1].map((time) => new Date(time))
  ],
  day: [(table) => table.date('day'), ['2024-02-29', '1970-01-10', '1900-01-01', '2024-02-29']],
  big: [(table) => table.bigInteger('big'), ['9007199254740993', -1, '9007199254740992', 0]],
  price: [(table) => table.specificType('price', 'decimal(8, 2)'), ['1.50', '-2.00', '10.00', '1.50']],
  ratio: [(table) => table.specificType('ratio', 'double precision'), [0.1, 0.1 + 0.2, -1e300, 0]],
  name: [(table) => table.text('name'), ['b', '', 'é', 'x'.repeat(300)]],
  bytes: [(table) => table.binary('bytes'), [[255], [], [0, 1], [7]].map((bytes) => Buffer.from(bytes))],
  meta: [(table) => table.json('meta'), [{ n: 2 }, { n: 'a' }, { n: 1.5 }, {}]]
}
const SORTS = Object.keys(COLUMNS).map((name) => (name === 'meta' ? 'meta.n' : name))

onEachDriver(
  'the released version',
  (t) => {
    it.runIf(hasRelease())('has stored what is read now, and made cursors that go on', async () => {
      const { KnexService: Released } = await import(releasedEntry('knex'))
      const options = { whitelist: ['$after'], cursorFields: SORTS, prepare: false }
      const service = await t.table(
        (table) => [table.increments(), Object.values(COLUMNS).map(([add]) => add(table))],
        options
      )
      const released = new Released({ ...options, Model: t.db, name: service.name, multi: true })
      const records = [0, 1, 2, 3].map((at) =>
        Object.fromEntries(Object.entries(COLUMNS).map(([name, [, values]]) => [name, values[at]]))
      )
      const created = await released.create([...records, {}])
      expect(created).toMatchObject([...records, {}])
      expect(await service.find({ query: { $sort: { id: 1 } } })).toEqual(created)

      for (const $sort of SORTS.flatMap((name) => [{ [name]: 1 }, { [name]: -1 }])) {
        const all = column(await service.find({ query: { $sort } }), 'id')
        for (const $limit of [1, 2, 3, 4]) {
          const { data, endCursor } = await released.find({ query: { $sort, $limit, $after: '' } })
          const rest = await service.find({ query: { $sort, $after: endCursor } })
          expect(column([...data, ...rest.data], 'id'), JSON.stringify($sort)).toEqual(all)
        }
      }
    })
  },
  { only: ['better-sqlite3', 'pg', 'mysql2'] }
)
