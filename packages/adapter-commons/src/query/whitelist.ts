import type { FilterSettings } from '@feathersjs/adapter-commons'
import type { PaginationParams } from '@feathersjs/feathers'
import { invalid, quoted } from '../errors.js'
import { pastLimit, resolveLimits, type Limits } from '../limits.js'
import { isRow, own, type Row } from '../objects.js'
import { VALIDATED } from '../official.js'
import { parseLimit, toCount, toDirection } from './paging.js'
import { asQuery } from './parse.js'

export interface WhitelistOptions {
  /** Operators to allow besides the standard ones, anywhere in a query. */
  operators?: string[]
  /** Top-level `$` keys to allow. A function converts the key's value. */
  filters?: FilterSettings
  /** Adds to both `operators` and `filters`. */
  whitelist?: string[]
  limits?: Partial<Limits>
  paginate?: PaginationParams
}

const STANDARD: ReadonlySet<string> = new Set([
  ...['$eq', '$ne', '$in', '$nin', '$lt', '$lte', '$gt', '$gte', '$or', '$and'],
  ...['$limit', '$skip', '$sort', '$select']
])

/** A schema that lets these through has not agreed to run a caller's code. */
const RUNS_CODE: ReadonlySet<string> = new Set(['$where', '$function', '$accumulator'])

class Whitelist {
  private readonly limits: Readonly<Limits>

  constructor(
    private readonly options: WhitelistOptions,
    private readonly builtIn: readonly string[],
    private readonly validated: boolean
  ) {
    this.limits = resolveLimits(options.limits)
  }

  check(value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) return
    // The parser counts exactly. A level takes two containers here, and an operand may nest as deep again.
    if (depth > 3 * this.limits.queryDepth + 3) throw pastLimit('queryDepth', this.limits)
    if (Array.isArray(value)) {
      if (value.length > this.limits.listLength) throw pastLimit('listLength', this.limits)
      for (const member of value) this.check(member, depth + 1)
    } else if (isRow(value)) {
      for (const key of Object.keys(value)) {
        if (key[0] === '$' && !this.allows(key, depth === 0)) throw refusal(key, depth === 0)
        this.check(value[key], depth + 1)
      }
    }
  }

  private allows(key: string, topLevel: boolean): boolean {
    if (STANDARD.has(key) || (this.validated && !RUNS_CODE.has(key))) return true
    const { operators, whitelist, filters } = this.options
    if (this.builtIn.includes(key) || operators?.includes(key) || whitelist?.includes(key)) return true
    return topLevel && Boolean(filters && own(filters, key))
  }
}

function refusal(key: string, topLevel: boolean): Error {
  const [what, option] = topLevel ? ['filter value', 'filters'] : ['query parameter', 'operators']
  const name = quoted(key).slice(1, -1)
  return invalid(
    `Invalid ${what} ${name}. To allow it, list it in the service's '${option}' or 'whitelist' option`
  )
}

/**
 * Refuses every `$` key that is not allowed, and returns a copy with the app's filters applied. Subclasses
 * read the result, so `$limit`, `$skip` and `$sort` hold numbers; what is malformed is left to the parser.
 */
export function sanitize(
  given: unknown,
  options: WhitelistOptions,
  builtIn: readonly string[],
  pages = true
): Row {
  const source = asQuery(given)
  const validated = Boolean((source as { [VALIDATED]?: unknown })[VALIDATED])
  if (source === given) new Whitelist(options, builtIn, validated).check(source, 0)
  if (validated) return source

  // Adding a key to a spread copy is several times slower. The parser refuses `__proto__`.
  const query: Row = Object.hasOwn(source, '__proto__') ? { ...source } : Object.assign({}, source)
  for (const name in options.filters) {
    const filter = options.filters[name]
    const value: unknown =
      typeof filter === 'function' ? filter(own(source, name), options) : own(source, name)
    if (value !== undefined) query[name] = value
    else if (typeof filter === 'function' || name[0] === '$') delete query[name]
  }
  const limit = parseLimit(query.$limit, pages && options.paginate)
  if (limit !== undefined) query.$limit = limit
  if (toCount(query.$skip) >= 0) query.$skip = toCount(query.$skip)
  if (isRow(query.$sort)) {
    const sort = (query.$sort = { ...query.$sort })
    for (const name of Object.keys(sort)) sort[name] = toDirection(sort[name]) ?? sort[name]
  }
  return query
}
