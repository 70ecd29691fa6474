import type { AdapterParams, Capabilities, CommonOptions, Row } from 'rachis'
import { EngineService, type CallRequest } from 'rachis/kit'
import { engineOn } from './engine.js'
import { fileAt, type RecordFile } from './file.js'
import { transactions } from './transaction.js'

export interface FileOptions extends CommonOptions {
  path: string
}

/** Keeps records in one file, for one process. */
export class FileService<Result = Row> extends EngineService<
  Result,
  Partial<Result>,
  AdapterParams,
  Partial<Result>,
  FileOptions
> {
  get capabilities(): Capabilities {
    return {
      transactions: true,
      atomicMulti: true,
      uniqueFields: false,
      compositeIds: false,
      json: true,
      objectEquality: true,
      arrayContains: true,
      zeroId: true,
      emptyId: true,
      replacingUpsert: true
    }
  }

  getFile(params?: AdapterParams): RecordFile {
    return fileAt(this.getOptions(params).path)
  }

  _withEngine(request: CallRequest<AdapterParams>): Promise<unknown> {
    const file = this.getFile(request.params)
    return transactions.join(file, request, (draft) => {
      const run = (): Promise<unknown> => request.run(engineOn(draft ?? file, this.id))
      // A transaction holds the lock already.
      return request.writes && !draft ? file.writer.run(run) : run()
    })
  }
}

transactions.holdEventsOf(FileService, (service, params) => [service.getFile(params), params])

/** The hooks, `run(path, work)` and `outside`, as on the adapters for SQL and MongoDB. */
export const transaction = transactions.api
