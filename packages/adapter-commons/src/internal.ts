// Shared by the packages of this repository. It is no entry point of `rachis`, so it may change freely.
export { BoundedCache } from './bounded-cache.js'
export { convertAt, requireListed } from './calls/data.js'
export { eachBounded, idOf, withWritten, writeEach } from './calls/each.js'
export { KeyedQueue } from './calls/keyed-queue.js'
export { notUnique, sameFields } from './calls/parse.js'
export { readInTurn } from './calls/results.js'
export { CONTENDED, untilUncontended } from './calls/retry.js'
export {
  duplicate,
  failure,
  invalid,
  isFeathersError,
  notFound,
  quoted,
  reasonOf,
  required,
  unsupported
} from './errors.js'
export { misfit } from './evaluate/changes.js'
export { compareValues, kindOf, valueComparator, valueKey } from './evaluate/compare.js'
export { parsePattern, type PatternPart } from './evaluate/like.js'
export { fieldReader } from './evaluate/paths.js'
export { Top } from './evaluate/top.js'
export { resolveLimits } from './limits.js'
export { asList, chunks, copyBytes, hasValue, isIndex, isObjectId, isRow, own } from './objects.js'
export { REPLY_KEYS } from './query/conditions.js'
export { filtersAfter } from './query/cursor.js'
export { parseLimit, parseSkip, toDirection } from './query/filters.js'
export { idCondition, idForms, missingIdField, resolveIdFields } from './query/ids.js'
export { asKeys, Operands } from './query/operands.js'
export { asQuery } from './query/parse.js'
export { fieldShape } from './query/shape.js'
export { ALWAYS, and, conjuncts, leavesOf, NEVER, not, or, type RangeOperator } from './query/tree.js'
export { declaredType, isUntyped, requireField, sameField, typedBelow, type OperandKind } from './schema.js'
export type { AnyParams } from './service/adapter.js'
export { addPublicMethods, type PublicMethods } from './service/service.js'
export type { PageFor, PagingParams, ResolvedOptions, Typed, Untyped } from './service/types.js'
export { convert, refusedBy, tryConvert } from './values/convert.js'
export { parseIso } from './values/dates.js'
export { formatDecimal, parseDecimal, plainInteger } from './values/decimal.js'
export { Deferred, isUnchanged, keepUnchanged, type StoredForms } from './values/unchanged.js'
export { warnOnce } from './warnings.js'
