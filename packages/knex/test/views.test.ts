// Views with columns that no statement can set. On SQLite a view is written only by its triggers.
import { expect, it } from 'vitest'
import { transaction } from '../src/index.js'
import { onEachDriver, refusal, throughJson } from './setup.js'

onEachDriver(
  'a whole record for a view',
  (t) => {
    const showing = (select) =>
      t.raw([
        'create table $t_rows (id integer primary key, v integer, twice integer generated always as (v * 2) stored)',
        'create table $t_names (id integer primary key, name varchar(9))',
        'insert into $t_rows (id, v) values (1, 1)',
        "insert into $t_names values (1, 'a')",
        'create view $t_inner as select id, v, twice from $t_rows',
        `create view $t as select ${select}`
      ])

    it.each([
      ['a computed column', 'id, v, v + 1 as shown from $t_rows', 6],
      ['a generated column', 'id, v, twice as shown from $t_rows', 10],
      ['a generated column of another view', 'id, v, twice as shown from $t_inner', 10]
    ])('leaves out %s', async (_what, select, shown) => {
      for (const method of ['update', 'patch']) {
        const service = await showing(select)
        const record = throughJson(await service.get(1))
        expect(await transaction.run(t.db, () => service[method](1, record))).toEqual(record)
        await expect(service[method](1, record, { query: { v: 2 } })).rejects.toMatchObject({ code: 404 })
        expect(await service[method](1, { ...record, v: 5 })).toEqual({ id: 1, v: 5, shown })
        expect(await transaction.run(t.db, () => service.update(1, { v: 1 }))).toEqual(record)
        await expect(service[method](1, { ...record, shown: 7 })).rejects.toMatchObject(refusal('invalid'))
      }
    })

    it('is refused if it changes a generated column', async () => {
      const service = await showing('id, v, twice from $t_rows')
      await expect(service.update(1, { v: 5, twice: 7 })).rejects.toMatchObject(refusal('invalid'))
      expect(await service.get(1)).toEqual({ id: 1, v: 1, twice: 2 })
    })

    it('is returned by a write that takes it out of the view', async () => {
      for (const id of [1, null]) {
        const service = await showing('id, v from $t_rows where v = 1')
        expect([await service.patch(id, { v: 2 })].flat()).toEqual([{ id: 1, v: 2 }])
        expect(await service.find()).toEqual([])
      }
    })

    it.runIf(t.engine === 'postgres')(
      "reaches a computed column through an inner view's trigger",
      async () => {
        const service = await t.raw([
          'create table $t_rows (id integer primary key, cents integer)',
          'insert into $t_rows values (1, 100)',
          'create view $t_inner as select id, cents / 100 as price from $t_rows',
          `create function $t_store() returns trigger language plpgsql
          as 'begin update $t_rows set cents = new.price * 100 where id = new.id; return new; end'`,
          'create trigger store instead of update on $t_inner for each row execute function $t_store()',
          'create view $t as select * from $t_inner'
        ])
        expect([await service.update(1, { price: 7 }), await service.get(1)]).toEqual(
          Array(2).fill({ id: 1, price: 7 })
        )
      }
    )

    it.runIf(t.engine === 'mysql')('changes either table of a join', async () => {
      const service = await showing('id, v, name from $t_rows join $t_names using (id)')
      for (const change of [{}, { v: 5 }, { name: 'b' }]) {
        const record = { ...(await service.get(1)), ...change }
        expect(await service.update(1, record)).toEqual(record)
      }
    })
  },
  { only: ['postgres', 'mysql'] }
)
