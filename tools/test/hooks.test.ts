// What docs/hooks.md says, against the real libraries.
import { defineAbility } from '@casl/ability'
import { feathers } from '@feathersjs/feathers'
import { Ajv, hooks as schemaHooks } from '@feathersjs/schema'
import { getValidator, querySyntax, Type } from '@feathersjs/typebox'
import { authorize } from 'feathers-casl'
import * as common from 'feathers-hooks-common'
import * as utils from 'feathers-utils'
import { afterAll, describe, expect, it } from 'vitest'
import { subjects as onSql } from '../../packages/knex/test/subjects.js'
import { subjects as inMemory } from '../../packages/memory/test/subjects.js'

const TABLE = {
  name: 'posts',
  id: 'id',
  generatedId: false,
  unique: [],
  fields: {
    id: 'integer',
    title: 'string',
    owner: 'string',
    draft: 'boolean',
    likes: 'integer',
    deleted: 'boolean'
  }
}
const POSTS = [
  { id: 1, title: 'a', owner: 'ada', draft: false, likes: 5 },
  { id: 2, title: 'b', owner: 'ada', draft: true, likes: 20 },
  { id: 3, title: 'c', owner: 'bo', draft: false },
  { id: 4, title: 'd', owner: 'bo', draft: true, likes: 1 }
]
const CURSORS = { operators: ['$after', '$nor'], cursorFields: ['likes'] }

const ids = (reply) => (reply.data ?? reply).map(({ id }) => id)
const sortedIds = (reply) => ids(reply).sort()
const client = (rules, params = {}) => ({ provider: 'rest', ability: defineAbility(rules), ...params })
const fails = (call, name, text = '') =>
  expect(call).rejects.toMatchObject({ name, message: expect.stringContaining(text) })

const noDrafts = (can, cannot) => {
  can('manage', 'posts')
  cannot('manage', 'posts', { draft: true })
}
const ownPosts = (can) => can('manage', 'posts', { owner: 'ada' })

const subjects = [...inMemory, ...onSql].filter(({ name }) => ['memory', 'better-sqlite3'].includes(name))

describe.each(subjects)('on $name', (subject) => {
  afterAll(() => subject.close?.())

  async function postsWith(hooks, options = {}) {
    const service = await subject.makeService(TABLE, { multi: true, ...options })
    await service._create(POSTS)
    return feathers().use('posts', service).service('posts').hooks(hooks)
  }
  const guarded = (options, casl) =>
    postsWith({ before: { all: [authorize(casl)] }, after: { all: [authorize(casl)] } }, options)

  describe('feathers-casl', () => {
    it('scopes reads and writes by a `can` rule, with nothing whitelisted', async () => {
      const posts = await guarded()
      expect(sortedIds(await posts.find(client(ownPosts)))).toEqual([1, 2])
      expect(await posts.patch(1, { title: 'x' }, client(ownPosts))).toMatchObject({ title: 'x' })
      await fails(posts.get(3, client(ownPosts)), 'NotFound')
      await fails(posts.patch(3, { title: 'x' }, client(ownPosts)), 'NotFound')
      await fails(posts.remove(3, client(ownPosts)), 'NotFound')
      await fails(posts.create({ id: 5, owner: 'bo' }, client(ownPosts)), 'Forbidden')
    })

    it.each([undefined, '@feathersjs/memory', '@feathersjs/mongodb'])(
      'with the adapter %s, needs $nor for a `cannot` rule',
      async (adapter) => {
        await fails((await guarded({}, { adapter })).find(client(noDrafts)), 'BadRequest', '$nor')
        const posts = await guarded({ operators: ['$nor'] }, { adapter })
        expect(sortedIds(await posts.find(client(noDrafts)))).toEqual([1, 3])
        expect(ids(await posts.find(client(noDrafts, { query: { owner: 'bo' } })))).toEqual([3])
      }
    )

    it('with the adapter feathers-sequelize, writes a $not that is refused', async () => {
      const posts = await guarded({ operators: ['$not'] }, { adapter: 'feathers-sequelize' })
      await fails(posts.find(client(noDrafts)), 'BadRequest', '$not takes a query')
    })

    it('as an around hook, takes a page for a record', async () => {
      const posts = await postsWith({ around: { all: [authorize()] } }, { paginate: { default: 2 } })
      const page = await posts.find(client((can) => can('find', 'posts', ['id', 'title'])))
      expect(page.data).toHaveLength(1)
      expect(page.data[0]).not.toHaveProperty('title')
    })

    it('nests $nor when there are two `cannot` rules, which `filters` does not allow', async () => {
      const rules = (can, cannot) => [noDrafts(can, cannot), cannot('find', 'posts', { owner: 'bo' })]
      await fails((await guarded({ filters: { $nor: true } })).find(client(rules)), 'BadRequest', '$nor')
      expect(ids(await (await guarded({ operators: ['$nor'] })).find(client(rules)))).toEqual([1])
    })

    it.each([
      [{ owner: 'bo', draft: true }, [1, 2, 3], [1]],
      [{ likes: { $gt: 10 } }, [1, 3, 4], [1, 4]]
    ])('with the adapter @feathersjs/knex, hides more than the rule %j says', async (rule, exact, onKnex) => {
      const rules = (can, cannot) => [can('find', 'posts'), cannot('find', 'posts', rule)]
      expect(sortedIds(await (await guarded({ operators: ['$nor'] })).find(client(rules)))).toEqual(exact)
      const posts = await guarded({}, { adapter: '@feathersjs/knex' })
      expect(sortedIds(await posts.find(client(rules)))).toEqual(onKnex)
    })

    it("needs a rule's own operators whitelisted", async () => {
      const rules = (can) => can('find', 'posts', { likes: { $exists: true } })
      await fails((await guarded()).find(client(rules)), 'BadRequest', '$exists')
      expect(sortedIds(await (await guarded({ operators: ['$exists'] })).find(client(rules)))).toEqual([
        1, 2, 4
      ])
    })

    it('does not match a boolean with 1 when it checks a record', async () => {
      const posts = await guarded()
      const create = (draft) =>
        posts.create(
          { id: 5, draft: true },
          client((can) => [can('create', 'posts'), can('get', 'posts', { draft })])
        )
      expect(await create(1)).toBeUndefined()
      await posts._remove(5)
      expect(await create(true)).toMatchObject({ id: 5 })
    })

    it('pages by $after, whose cursor shows a field that a rule hides', async () => {
      const posts = await guarded(CURSORS)
      const rules = (can) => can('find', 'posts', ['id', 'title'], { owner: 'ada' })
      const page = ($after) =>
        posts.find(client(rules, { query: { $sort: { likes: -1 }, $limit: 1, $after } }))
      const first = await page(null)
      expect(first).toMatchObject({ hasNextPage: true })
      expect(first.data).toEqual([{ id: 2, title: 'b' }])
      expect(Buffer.from(first.endCursor, 'base64url').toString()).toContain('20')
      expect(await page(first.endCursor)).toMatchObject({ data: [{ id: 1 }], hasNextPage: false })
    })

    it('scopes $inc by conditions, and drops it under a list of fields', async () => {
      const posts = await guarded({ dataOperators: ['$inc'] })
      const $inc = { likes: 1 }
      expect(await posts.patch(1, { $inc }, client(ownPosts))).toMatchObject({ likes: 6 })
      await fails(posts.patch(4, { $inc }, client(ownPosts)), 'NotFound')
      const listing = (...fields) => client((can) => [can('get', 'posts'), can('patch', 'posts', fields)])
      await fails(posts.patch(1, { $inc }, listing('title', 'likes')), 'Forbidden')
      expect(await posts.patch(1, { title: 'x', $inc }, listing('title', 'likes'))).toMatchObject({
        title: 'x',
        likes: 6
      })
      expect(await posts.patch(1, { $inc }, listing('$inc.likes'))).toMatchObject({ likes: 7 })
      await fails(posts.patch(1, { $inc: { id: 1 } }, listing('$inc.likes')), 'Forbidden')
    })

    it('does not see a value inside $set when it checks patch data', async () => {
      const posts = await guarded({ dataOperators: ['$set'] }, { usePatchData: true })
      const rules = (can, cannot) => [can('manage', 'posts'), cannot('patch-data', 'posts', { owner: 'cy' })]
      await fails(posts.patch(1, { owner: 'cy' }, client(rules)), 'Forbidden')
      expect(await posts.patch(1, { $set: { owner: 'cy' } }, client(rules))).toMatchObject({ owner: 'cy' })
    })

    it('scopes a bulk write', async () => {
      const posts = await guarded()
      expect(await posts.patch(null, { title: 'x' }, client(ownPosts, { bulk: true }))).toEqual([])
      expect(sortedIds(await posts._find({ query: { title: 'x' } }))).toEqual([1, 2])
    })

    it('checks only the data of an upsert, so the query must guard the existing record', async () => {
      const posts = await guarded()
      const takeOver = (params) =>
        posts.create({ id: 3, owner: 'ada' }, client(ownPosts, { upsert: true, ...params }))
      await fails(takeOver({ query: { owner: 'ada' } }), 'Conflict')
      expect(await takeOver()).toMatchObject({ title: 'c', owner: 'ada' })
    })
  })

  describe('feathers-hooks-common', () => {
    it('softDelete finds records whose flag has no value', async () => {
      const posts = await postsWith({ before: { all: [common.softDelete()] } })
      expect(await posts.remove(1)).toMatchObject({ id: 1, deleted: true })
      expect(sortedIds(await posts.find())).toEqual([2, 3, 4])
      await fails(posts.get(1), 'NotFound')
    })

    it('disablePagination and stashBefore work', async () => {
      const posts = await postsWith(
        {
          before: { find: [common.disablePagination()], patch: [common.stashBefore()] },
          after: { patch: [({ result, params }) => void (result.was = params.before.title)] }
        },
        { paginate: { default: 2 } }
      )
      expect(await posts.find({ query: { $limit: -1 } })).toHaveLength(4)
      expect(await posts.patch(1, { title: 'x' })).toMatchObject({ title: 'x', was: 'a' })
    })

    it('discard and alterItems change the records of a cursor page, and see none of a bulk write', async () => {
      const seen = []
      const after = [common.discard('owner'), common.alterItems(({ id }) => void seen.push(id))]
      const posts = await postsWith({ after: { all: after } }, CURSORS)
      const page = await posts.find({ query: { $after: null, $limit: 2 } })
      expect(page).toMatchObject({ data: [{ id: 1 }, { id: 2 }], endCursor: expect.any(String) })
      expect(page.data[0]).not.toHaveProperty('owner')
      await posts.patch(null, { title: 'x' }, { bulk: true })
      expect(seen).toEqual([1, 2])
    })

    it('preventChanges and discard guard a field against $inc only by its path', async () => {
      const likesAfter = async (hook) => {
        const posts = await postsWith({ before: { patch: [hook] } }, { dataOperators: ['$inc'] })
        return (await posts.patch(1, { $inc: { likes: 1 } })).likes
      }
      expect(await likesAfter(common.preventChanges(true, 'likes'))).toBe(6)
      expect(await likesAfter(common.discard('likes'))).toBe(6)
      await fails(likesAfter(common.preventChanges(true, 'likes', '$inc.likes')), 'BadRequest', '$inc.likes')
      expect(await likesAfter(common.discard('likes', '$inc.likes'))).toBe(5)
    })

    it('an upsert runs no patch hook', async () => {
      const posts = await postsWith({ before: { patch: [common.preventChanges(true, 'owner')] } })
      expect(await posts.create({ id: 3, owner: 'ada' }, { upsert: true })).toMatchObject({
        title: 'c',
        owner: 'ada'
      })
    })
  })

  describe('feathers-utils', () => {
    it('setData, checkMulti and mergeQuery work', async () => {
      const before = { create: [utils.setData('params.user.name', 'owner')], remove: [utils.checkMulti()] }
      const posts = await postsWith({ before }, { multi: ['create'] })
      expect(await posts.create({ id: 5 }, { user: { name: 'cy' } })).toMatchObject({ owner: 'cy' })
      await fails(posts.remove(null), 'MethodNotAllowed')
      const query = utils.mergeQuery({ owner: 'ada' }, { owner: 'cy' }, { defaultHandle: 'combine' })
      expect(sortedIds(await posts.find({ query }))).toEqual([1, 2, 5])
    })

    it('getItemsIsArray reads a cursor page, which isPaginated does not know without `paginate`', async () => {
      const seen = []
      const look = (context) =>
        void seen.push(ids(utils.getItemsIsArray(context).items), utils.isPaginated(context))
      const posts = await postsWith({ after: { find: [look] } }, CURSORS)
      await posts.find({ query: { $after: null, $limit: 2 } })
      expect(seen).toEqual([[1, 2], false])
    })
  })

  describe('@feathersjs/schema', () => {
    const post = Type.Object({ id: Type.Integer(), owner: Type.String(), likes: Type.Integer() })
    const validator = (...schemas) =>
      getValidator(Type.Intersect(schemas, { additionalProperties: false }), new Ajv({ coerceTypes: true }))
    const validateQuery = (extra = {}) =>
      schemaHooks.validateQuery(validator(querySyntax(post), Type.Object(extra)))
    const WITH_AFTER = { $after: Type.Optional(Type.String()) }
    const firstPage = () => ({ query: { $after: '', $limit: 2 } })

    it('takes $after once the query schema has it, in place of the whitelist', async () => {
      const refusing = await postsWith({ before: { find: [validateQuery()] } }, CURSORS)
      await fails(refusing.find(firstPage()), 'BadRequest', 'validation failed')
      const posts = await postsWith({ before: { find: [validateQuery(WITH_AFTER)] } })
      expect(await posts.find(firstPage())).toMatchObject({ data: [{ id: 1 }, { id: 2 }], hasNextPage: true })
    })

    it('takes $inc once both the patch schema and dataOperators have it', async () => {
      const $inc = Type.Optional(Type.Object({ likes: Type.Integer() }, { additionalProperties: false }))
      const like = async (extra, options) => {
        const validate = schemaHooks.validateData(validator(Type.Partial(post), Type.Object(extra)))
        return (await postsWith({ before: { patch: [validate] } }, options)).patch(1, { $inc: { likes: 1 } })
      }
      await fails(like({}, { dataOperators: ['$inc'] }), 'BadRequest', 'validation failed')
      await fails(like({ $inc }), 'BadRequest', '$inc')
      expect(await like({ $inc }, { dataOperators: ['$inc'] })).toMatchObject({ likes: 6 })
    })

    it('goes before authorize, after which the whitelist applies again', async () => {
      const find = async (hooks, operators) =>
        (await postsWith({ before: { find: hooks } }, { operators })).find(client(noDrafts, firstPage()))
      const [validate, casl] = [validateQuery(WITH_AFTER), authorize()]
      await fails(find([casl, validate], ['$nor', '$after']), 'BadRequest', 'validation failed')
      await fails(find([validate, casl], ['$nor']), 'BadRequest', '$after')
      await fails(find([validate, casl], ['$after']), 'BadRequest', '$nor')
      expect(ids(await find([validate, casl], ['$nor', '$after']))).toEqual([1, 3])
    })
  })
})
