import { deserialize, serialize } from 'node:v8'
import { createTransactions } from 'rachis/kit'
import { fileAt, type RecordFile, type Records, type Storage } from './file.js'

/** A transaction's own copy of the records. */
export class Draft implements Storage {
  private content: Buffer

  constructor(
    readonly file: RecordFile,
    records: Records
  ) {
    this.content = serialize(records)
  }

  load(): Records {
    return deserialize(this.content) as Records
  }

  save(records: Records): void {
    this.content = serialize(records)
  }
}

export const transactions = createTransactions<RecordFile, Draft, object, string>({
  key: 'draft',
  targetName: "the file's path",
  databaseFor: (path) => (typeof path === 'string' ? fileAt(path) : undefined),
  databaseOf: ({ service, params }) => service.getFile?.(params),
  belongsTo: (draft, file) => draft.file === file,

  // A nested transaction is a draft of a draft.
  async begin(file, outer) {
    const origin = outer ?? file
    if (!outer) await file.writer.acquire()
    const release = (): void => (outer ? undefined : file.writer.release())
    try {
      const draft = new Draft(file, origin.load())
      return {
        handle: draft,
        async commit() {
          origin.save(draft.load())
          release()
        },
        rollback: async () => release()
      }
    } catch (error) {
      release()
      throw error
    }
  }
})
