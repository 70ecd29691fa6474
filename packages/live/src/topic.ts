// The reads of one service, filed so that a write meets few of them.
import { EqualityIndex, type Row } from '@rachis/adapter-commons/live'
import type { Read } from './reads.js'
import { idOf, type Write } from './writes.js'

export interface Reader {
  /** A write may have changed what it has read. */
  mark(): void
}

/** One read of one subscription. Without a `read`, each write to the topic touches it. */
export interface Dependency {
  readonly topic: Topic
  readonly read: Read | undefined
}

interface Filed {
  readonly reader: Reader
  readonly read: Read | undefined
}

function file<K>(map: Map<K, Set<Filed>>, keys: Iterable<K>, filed: Filed): () => void {
  for (const key of keys) map.set(key, (map.get(key) ?? new Set<Filed>()).add(filed))
  return () => {
    for (const key of keys) if (map.get(key)?.delete(filed) && map.get(key)!.size === 0) map.delete(key)
  }
}

/** Stands for every field. */
const ANY_FIELD = Symbol('any field')

export class Topic {
  private readonly opaque = new Set<Filed>()
  private readonly index = new EqualityIndex<Filed>()
  private readonly byId = new Map<string, Set<Filed>>()
  /** The reads that a record can touch by leaving them, under the fields that it would have to change. */
  private readonly counting = new Map<string | symbol, Set<Filed>>()
  private readonly allCounting = new Set<Filed>()
  private idNames: string | undefined

  /** Files a read, until the returned function is called. */
  add(reader: Reader, read: Read | undefined): () => void {
    const filed = { reader, read }
    // A call may name another id field than its service does.
    if (!read || read.idNames.join() !== (this.idNames ??= read.idNames.join())) {
      this.opaque.add(filed)
      return () => this.opaque.delete(filed)
    }
    this.index.add(filed, read.equalities)
    if (read.counts) this.allCounting.add(filed)
    // Unless the field of its equality changes, the index finds it by the record as it is now.
    const names = read.counts ? read.equalities.map(({ name }) => name.split('.')[0]!) : []
    const fields = names.map((name) => (read.volatile.includes(name) ? ANY_FIELD : name))
    const removals = [file(this.byId, read.ids, filed), file<string | symbol>(this.counting, fields, filed)]
    return () => {
      this.index.delete(filed)
      this.allCounting.delete(filed)
      for (const remove of removals) remove()
    }
  }

  markReaders(write: Write): void {
    for (const { reader } of this.opaque) reader.mark()
    if (this.index.size === 0) return
    if (!write.records || write.idNames!.join() !== this.idNames) {
      for (const { reader } of this.index.all()) reader.mark()
      return
    }
    for (const record of write.records)
      for (const { reader, read } of this.candidates(record, write))
        if (read!.isTouchedAt(record, write)) reader.mark()
  }

  private candidates(record: Row, { kind, changed, idNames }: Write): Iterable<Filed> {
    const id = idOf(record, idNames!)
    if (id === undefined) return this.index.all()
    const found = new Set(this.byId.get(id))
    this.index.collect(record, found)
    if (kind === 'replace') for (const filed of this.allCounting) found.add(filed)
    if (!changed || this.counting.size === 0) return found
    for (const name of [...changed, ANY_FIELD])
      for (const filed of this.counting.get(name) ?? []) found.add(filed)
    return found
  }
}
