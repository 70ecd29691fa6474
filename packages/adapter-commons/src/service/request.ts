// The way of a call from its arguments to its reply, with the rules that are the same for every engine.
import { findWithAggregates } from '../aggregates/run.js'
import { asArrayReply, isPaginated, searchPartIn } from '../aggregates/search-part.js'
import type { FieldChange } from '../calls/data.js'
import { originOf, reportFailure } from '../calls/observers.js'
import {
  parseCreate,
  parseFindAndAggregates,
  parseGet,
  parsePatch,
  parseRemove,
  parseUpdate,
  type CallHost,
  type CallParams
} from '../calls/parse.js'
import { findResult, recordResult } from '../calls/results.js'
import type { CreateCall, FindCall, Method, PatchCall, RecordCall } from '../calls/types.js'
import { invalid, quoted, unsupported } from '../errors.js'
import type { Row } from '../objects.js'
import { JOINS, type Joins } from '../relations/join.js'
import type { Field } from '../schema.js'
import { optionsFor } from './adapter.js'
import type { CallRequest, Engine } from './engine.js'

type Rows = Row[] | Promise<Row[]>

function reply(engine: Engine, call: RecordCall, rows: Rows): unknown {
  const present = engine.present && ((all: Row[]): Row[] => engine.present!(all, call.query))
  // An engine in the process replies at once, before another call can change its rows.
  if (Array.isArray(rows)) return recordResult(call, rows, present)
  return rows.then((found) => recordResult(call, found, present))
}

function write<Call extends RecordCall>(engine: Engine, call: Call, work: (call: Call) => Rows): unknown {
  let rows: Rows
  try {
    rows = call.query.limit === 0 ? [] : work(call)
  } catch (error) {
    reportFailure(call, error)
    throw error
  }
  if (!Array.isArray(rows) && originOf(call)) rows.catch((error: unknown) => reportFailure(call, error))
  return reply(engine, call, rows)
}

function notUnique(fields: readonly Field[]): Error {
  const names = fields.map(({ name }) => name)
  return invalid(`params.upsert needs a unique key on exactly ${names.map(quoted).join(' and ')}`, names[0])
}

function create(engine: Engine, call: CreateCall): Rows {
  const { records, upsert } = call
  if (records.length === 0) return []
  if (!upsert || !engine.isUniqueKey) return engine.create(call)
  const createIf = (isUnique: boolean): Rows => {
    if (isUnique) return engine.create(call)
    throw notUnique(upsert)
  }
  const isUnique = engine.isUniqueKey(upsert, call)
  return typeof isUnique === 'boolean' ? createIf(isUnique) : isUnique.then(createIf)
}

/** A patch without changes is a read. */
function emptyPatch(engine: Engine, call: PatchCall): unknown {
  if (!call.multi) return reply(engine, call, engine.get(call))
  if (call.bulk) return []
  const find: FindCall = { ...call, reply: 'array', total: false }
  return findResult(find, engine.find(find))
}

function patch(engine: Engine, call: PatchCall): unknown {
  const { changes } = call
  if (changes.length === 0) return emptyPatch(engine, call)
  const native = changes.find((change) => change.op === 'native')
  if (!native) return write(engine, call, () => engine.patch(call, changes as readonly FieldChange[]))
  if (!engine.patchNatively) throw unsupported(`the data operator ${quoted(native.name)}`)
  return write(engine, call, () => engine.patchNatively!(call))
}

function checked<Call extends FindCall | RecordCall>(engine: Engine, call: Call): Call {
  engine.check?.(call)
  const origin = engine.alsoReads && originOf(call)
  if (origin) origin.alsoReads = engine.alsoReads
  return call
}

/** One call of a hook-less method. */
export class Request<Params> implements CallRequest<Params> {
  readonly writes: boolean

  constructor(
    private readonly service: CallHost,
    readonly method: Method,
    readonly id: unknown,
    readonly data: unknown,
    readonly params: Params
  ) {
    this.writes = method !== 'find' && method !== 'get'
  }

  get joins(): Joins | undefined {
    return (this.params as { [JOINS]?: Joins })[JOINS]
  }

  run<F extends Field>(
    engine: Engine<F>,
    params: Params = this.params,
    data: unknown = this.data
  ): Promise<unknown> {
    try {
      return Promise.resolve(this.runAtOnce(engine, params, data))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  runAtOnce<F extends Field>(
    engine: Engine<F>,
    params: Params = this.params,
    data: unknown = this.data
  ): unknown {
    return this.dispatch(engine, params as CallParams, data)
  }

  private dispatch(engine: Engine, params: CallParams, data: unknown): unknown {
    const { service, id } = this
    const { schema } = engine
    switch (this.method) {
      case 'find': {
        const call = checked(engine, parseFindAndAggregates(service, params, schema))
        if (!call.aggregates) return findResult(call, engine.find(call))
        const [page, part] = [findWithAggregates(engine, call), searchPartIn(params)]
        const repliesWithArray = part && call.reply === 'page' && !isPaginated(optionsFor(service, params))
        return repliesWithArray
          ? page.then((found) => asArrayReply(part, found, params.paginate === false))
          : page
      }
      case 'get': {
        const call = checked(engine, parseGet(service, id, params, schema))
        return reply(engine, call, engine.get(call))
      }
      case 'create':
        return write(engine, checked(engine, parseCreate(service, data, params, schema)), (call) =>
          create(engine, call)
        )
      case 'update':
        return write(engine, checked(engine, parseUpdate(service, id, data, params, schema)), (call) =>
          engine.update(call)
        )
      case 'patch':
        return patch(engine, checked(engine, parsePatch(service, id, data, params, schema)))
      case 'remove':
        return write(engine, checked(engine, parseRemove(service, id, params, schema)), (call) =>
          engine.remove(call)
        )
    }
  }
}
