import { compileMatcher, type CreateCall, type Field, type Row } from '@rachis/adapter-commons'
import {
  convert,
  duplicate,
  hasValue,
  notUnique,
  own,
  required,
  sameFields
} from '@rachis/adapter-commons/internal'
import type { Table } from './table.js'
import { detached, keyOfRecord, storeKey } from './values.js'

function generateId(table: Table, field: Field, nextNumber: () => number): unknown {
  if (field.type === 'uuid') return crypto.randomUUID()
  if (field.type === 'objectId') return crypto.randomUUID().replaceAll('-', '').slice(-24)
  for (;;) {
    const id = convert(field, nextNumber())
    if (!table.get(storeKey([field], [id]))) return id
  }
}

function findExisting(table: Table, { upsert, query }: CreateCall, record: Row): Row | undefined {
  if (!upsert) return undefined
  if (!sameFields(upsert, query.idFields)) return table.sharing(upsert[0]!, record)[0]
  const hasId = upsert.every(({ key }) => hasValue(own(record, key)))
  return hasId ? table.get(keyOfRecord(upsert, record)) : undefined
}

/** Inserts or merges each record, and returns them as stored. */
export function createRecords(
  table: Table,
  call: CreateCall,
  nextNumber: () => number,
  alsoMatches: ((record: Row) => unknown) | undefined
): Row[] {
  const { upsert, query } = call
  const { idFields } = query
  if (upsert && ![idFields, ...table.unique.map((field) => [field])].some((key) => sameFields(key, upsert))) {
    throw notUnique(upsert)
  }
  const matches = upsert && compileMatcher(query)

  return call.records.map((given) => {
    let record = detached(given)
    const existing = findExisting(table, call, record)
    if (existing) {
      if (!matches!(existing) || (alsoMatches && !alsoMatches(existing))) throw duplicate(names(upsert!))
      record = call.replace ? record : { ...existing, ...record }
      for (const { key } of idFields) record[key] = existing[key]
    }
    let mayCollide = !existing
    for (const field of idFields) {
      if (hasValue(own(record, field.key))) continue
      if (idFields.length > 1) throw required(field.name)
      record[field.key] = generateId(table, field, nextNumber)
      mayCollide = false
    }
    const key = keyOfRecord(idFields, record)
    if (mayCollide && table.get(key)) throw duplicate(names(idFields))
    table.put(key, record)
    table.checkUnique(record)
    return record
  })
}

function names(fields: readonly Field[]): string[] {
  return fields.map(({ name }) => name)
}
