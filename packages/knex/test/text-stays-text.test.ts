// Whatever type `fields` gives a column, a caller's text must not become part of a statement.
import { expect, it } from 'vitest'
import { column, onEachDriver } from './setup.js'

const COLUMNS = ['integer', 'bigint', 'decimal(8, 2)', 'double precision', 'varchar(20)']
const TYPES = ['string', 'integer', 'number', 'decimal', 'day', 'date', 'uuid', 'objectId', 'json']
/** As SQL, each of these is 2015. */
const SUMS = ['2000+15', '2022-03-04', '(select 2015)', '00002015-0000-0000-0000-000000000000']

const refused = (error) => {
  if (error.code >= 500) throw error
  return []
}

onEachDriver("a caller's text", (t) => {
  it.each(COLUMNS)('is not computed in a column of the type %s', async (type) => {
    const service = await t.raw([
      `create table $t (id integer primary key, v ${type})`,
      'insert into $t values (1, 2015), (2, 0)'
    ])
    for (const v of TYPES) {
      const adapter = { fields: { v } }
      for (const text of SUMS) {
        for (const condition of [text, { $in: [text] }]) {
          const found = await service.find({ query: { v: condition }, adapter }).catch(refused)
          expect(column(found, 'id'), `${text} as ${v}`).not.toContain(1)
        }
        await service.patch(2, { v: text }, { adapter }).catch(refused)
        expect(Number((await t.db(service.name).where({ id: 2 }).first()).v), `${text} as ${v}`).not.toBe(
          2015
        )
      }
    }
  })

  it('names no record as an id, unless it is a number', async () => {
    const service = await t.raw(['create table $t (id bigint primary key)', 'insert into $t values (2015)'], {
      fields: { id: 'string' }
    })
    expect(await service.get('2015')).toEqual({ id: '2015' })
    await expect(service.remove('2000+15')).rejects.toMatchObject({ name: 'NotFound' })
  })
})
