import { feathers } from '@feathersjs/feathers'
import { serverUrl } from '@rachis/servers'
import { ObjectId } from 'mongodb'
import { expect, it, onTestFinished } from 'vitest'
import { MongoDBService } from '../src/index.js'
import { openDatabase } from './subjects.js'

it.runIf(serverUrl('mongodb'))(
  'filters through references that are stored as an id, as its text or in a list',
  async () => {
    const { db, close } = await openDatabase()
    onTestFinished(close)
    const [ada, bo] = [new ObjectId(), 7]
    await db.collection('users').insertMany([
      { _id: ada, name: 'Ada' },
      { _id: bo, name: 'Bo' }
    ])
    await db
      .collection('posts')
      .insertMany([ada, String(ada), [bo, ada], '7', null].map((user, _id) => ({ _id, user })))
    const relations = {
      user: { service: 'users', keyHere: 'user', keyThere: '_id', asArray: false, fields: ['name'] }
    }
    const app = feathers()
      .use('users', new MongoDBService({ Model: db.collection('users') }))
      .use('posts', new MongoDBService({ Model: db.collection('posts'), relations }))
    const found = async (query) =>
      (await app.service('posts').find({ query: { ...query, $sort: { _id: 1 } } })).map(({ _id }) => _id)
    expect(await found({ 'user.name': 'Ada' })).toEqual([0, 1, 2])
    expect(await found({ 'user.name': 'Bo' })).toEqual([2, 3])
    expect(await found({ user: null })).toEqual([4])
  }
)
