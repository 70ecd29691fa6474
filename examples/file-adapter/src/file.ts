import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import type { Row } from 'rachis'
import { Mutex } from 'rachis/kit'

/** The records by the text of their id. */
export type Records = Map<string, Row>

/** Where records are kept: a file, or a transaction's draft of one. */
export interface Storage {
  /** Returns a copy, which the caller may change. */
  load(): Records
  save(records: Records): void
}

export class RecordFile implements Storage {
  /** Held by a write, or by a transaction until it ends. */
  readonly writer = new Mutex()

  constructor(private readonly path: string) {}

  load(): Records {
    return existsSync(this.path) ? (deserialize(readFileSync(this.path)) as Records) : new Map()
  }

  /** Renaming is atomic, so a reader sees all of a write or none of it. */
  save(records: Records): void {
    writeFileSync(`${this.path}.next`, serialize(records))
    renameSync(`${this.path}.next`, this.path)
  }
}

const files = new Map<string, RecordFile>()

/** The one object for a path, so that all services on a file share its lock and its transactions. */
export function fileAt(given: string): RecordFile {
  const path = resolve(given)
  if (!files.has(path)) files.set(path, new RecordFile(path))
  return files.get(path)!
}
