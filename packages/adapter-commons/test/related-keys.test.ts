import { expect, it } from 'vitest'
import { MemoryService } from '../../memory/src/index.js'

it('reads the keys of a relation through an override of `_find`', async () => {
  class Listed extends MemoryService {
    async _find({ query }) {
      return (await super._find({ query, paginate: false })).filter(({ isHidden }) => !isHidden)
    }
  }
  const service = new Listed({ multi: true })
  await service.create([
    { code: 'a', size: 1 },
    { code: 'b', size: 1, isHidden: true }
  ])
  const relations = { kind: { service, keyHere: 'code', keyThere: 'code', asArray: false, fields: ['size'] } }
  const items = new MemoryService({ multi: true, relations })
  await items.create([{ code: 'a' }, { code: 'b' }])
  expect(await items.find({ query: { 'kind.size': 1 } })).toMatchObject([{ code: 'a' }])
})
