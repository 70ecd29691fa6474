import { MongoClient } from 'mongodb'
import { MongoDBService } from 'rachis/mongodb'
import { FIELDS, type City } from '../cities.js'
import type { Open } from './database.js'

export const open: Open = async (url, options) => {
  const client = await MongoClient.connect(url, { serverSelectionTimeoutMS: 5000 })
  const Model = client.db().collection('cities')
  await Model.createIndexes([
    { key: { id: 1 }, unique: true },
    { key: { country: 1 } },
    { key: { population: 1 } }
  ])
  return {
    name: 'MongoDB',
    cities: new MongoDBService<City>({ ...options, Model, id: 'id', fields: FIELDS }),
    close: () => client.close()
  }
}
