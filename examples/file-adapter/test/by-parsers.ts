// An adapter that writes the six hook-less methods itself, as those for the first release do. It must keep working.
import { randomUUID } from 'node:crypto'
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { deserialize, serialize } from 'node:v8'
import {
  adapterError,
  AdapterService,
  applyChanges,
  compileComparator,
  compileMatcher,
  findResult,
  parseCreate,
  parseFind,
  parseGet,
  parsePatch,
  parseRemove,
  parseUpdate,
  recordResult,
  type AdapterParams,
  type Capabilities,
  type CommonOptions,
  type ParsedQuery,
  type RecordCall,
  type Reply,
  type Row
} from 'rachis'

export interface FileOptions extends CommonOptions {
  path: string
}

/** The records by the text of their id. */
type Records = Map<string, Row>

function select(records: Records, query: ParsedQuery): Row[] {
  const { sort, skip, limit = Infinity } = query
  return [...records.values()]
    .filter(compileMatcher(query))
    .sort(compileComparator(sort))
    .slice(skip, skip + limit)
}

/**
 * Keeps records in one file, for one process. Each write reads the file, changes it and replaces it without
 * yielding, which is what makes it atomic and safe under races.
 */
export class FileService<Result = Row> extends AdapterService<
  Result,
  Partial<Result>,
  AdapterParams,
  Partial<Result>,
  FileOptions
> {
  get capabilities(): Capabilities {
    return {
      transactions: false,
      atomicMulti: true,
      uniqueFields: false,
      compositeIds: false,
      json: true,
      objectEquality: true,
      arrayContains: true,
      zeroId: true,
      emptyId: true
    }
  }

  async _find(params: AdapterParams = {}): Promise<Reply<Result>> {
    const records = this.load()
    return findResult(parseFind(this, params), {
      read: (query) => select(records, query),
      count: (query) => [...records.values()].filter(compileMatcher(query)).length
    })
  }

  async _get(id: unknown, params: AdapterParams = {}): Promise<Result> {
    const call = parseGet(this, id, params)
    return recordResult<Result>(call, select(this.load(), call.query))
  }

  async _create(data: unknown, params: AdapterParams = {}): Promise<Reply<Result>> {
    const call = parseCreate(this, data, params)
    const records = this.load()
    const mayMerge = compileMatcher(call.query)
    const created = call.records.map((given) => {
      const record = { [this.id]: randomUUID(), ...given }
      const key = String(record[this.id])
      const existing = records.get(key)
      if (existing && !(call.upsert && mayMerge(existing))) {
        throw adapterError('unique', 'A record with this id already exists', { fields: [this.id] })
      }
      return records.set(key, { ...existing, ...record }).get(key)!
    })
    return this.save(records, call, created)
  }

  async _update(id: unknown, data: unknown, params: AdapterParams = {}): Promise<Result> {
    const call = parseUpdate(this, id, data, params)
    return this.replace(call, (old) => ({ [this.id]: old[this.id], ...call.record }))
  }

  async _patch(id: unknown, data: unknown, params: AdapterParams = {}): Promise<Reply<Result>> {
    const call = parsePatch(this, id, data, params)
    return this.replace(call, (old) => applyChanges(old, call.changes))
  }

  async _remove(id: unknown, params: AdapterParams = {}): Promise<Reply<Result>> {
    const call = parseRemove(this, id, params)
    const records = this.load()
    const removed = select(records, call.query)
    for (const record of removed) records.delete(String(record[this.id]))
    return this.save(records, call, removed)
  }

  private replace(call: RecordCall, change: (old: Row) => Row): Reply<Result> {
    const records = this.load()
    const written = select(records, call.query).map(change)
    for (const record of written) records.set(String(record[this.id]), record)
    return this.save(records, call, written)
  }

  private load(): Records {
    const { path } = this.options
    return existsSync(path) ? (deserialize(readFileSync(path)) as Records) : new Map()
  }

  private save(records: Records, call: RecordCall, written: Row[]): Reply<Result> {
    const { path } = this.options
    writeFileSync(`${path}.next`, serialize(records))
    renameSync(`${path}.next`, path)
    return recordResult(call, written)
  }
}
