// A `find` that is part of a search. It asks for more than a client can, but the service's hooks must see what they
// see for a client: they were written for that, and a validator refuses anything else in the query.
import { hasValue, type Row } from '../objects.js'
import type { CommonOptions } from '../service/types.js'
import type { AggregateSpecs } from './types.js'

const PART = Symbol.for('rachis/search part')

export interface SearchPart {
  /** Those of the service that is asked. Hooks often hand their params on to others, which then ignore the part. */
  readonly options: unknown
  /** `false` does what `$total: false` does. */
  readonly total: boolean
  /** For the search's own lookups: a `$limit` that holds beyond `paginate.max`. */
  readonly limit?: number | undefined
  /** A service without pagination replies with an array, and leaves the rest of its page here. */
  readonly arrays: ArrayReply[]
  /** Operators that the search's filters need, besides those that the service allows. */
  readonly operators: readonly string[]
}

/** `isUnpaged` says that the call had `paginate: false`, as a hook's own read often has. */
export type ArrayReply = Row[] & { total?: number; aggregates?: Row; isUnpaged?: boolean }

/** The value for `params.aggregate`. */
export function asSearchPart(specs: AggregateSpecs, part: SearchPart): AggregateSpecs {
  return Object.assign({ [PART]: part }, specs)
}

export function searchPartIn({ aggregate }: { aggregate?: unknown }): SearchPart | undefined {
  return (aggregate as { [PART]?: SearchPart } | undefined)?.[PART]
}

export function asksForAggregates(service: object, params: { aggregate?: unknown }): boolean {
  if (!hasValue(params.aggregate)) return false
  const part = searchPartIn(params)
  return !part || part.options === (service as Row).options
}

/** These operators, and those of a search that asks this service. */
export function withSearchOperators(
  service: object,
  params: object | undefined,
  operators: readonly string[]
): readonly string[] {
  const part = params && searchPartIn(params)
  return part?.operators.length && part.options === (service as Row).options
    ? [...operators, ...part.operators]
    : operators
}

export function isPaginated({ paginate }: Pick<CommonOptions, 'paginate'>): boolean {
  return Boolean(paginate && paginate.default)
}

/** A page's records. Its figures are no members of the array, but a hook can change or delete them there. */
export function asArrayReply(
  { arrays }: SearchPart,
  { data, total, aggregates }: Row,
  isUnpaged: boolean
): ArrayReply {
  const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true })
  const reply = Object.defineProperties(data as Row[], {
    total: hidden(total),
    aggregates: hidden(aggregates),
    isUnpaged: hidden(isUnpaged)
  })
  arrays.push(reply)
  return reply
}
