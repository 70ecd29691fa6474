// For the packages of this repository that are no adapters. It is no entry point of `rachis`, so it may change freely.
export { observe, type Observer, type Read, type Write } from './calls/observers.js'
export {
  callAsClient,
  dispatchOf,
  hidesFromClients,
  hookOutermost,
  offerMethodsToOpenSockets,
  setDispatch,
  registrationOf,
  resultHooksOf,
  shareListeners,
  withListeners,
  wrapEmit
} from './feathers-internals.js'
export { hasValue, isObjectId } from './objects.js'
export { asKeys } from './query/operands.js'
export { parseLimit, parseSkip, toDirection } from './query/paging.js'
export { declaredType } from './schema.js'
export { outside } from './transactions/ambient.js'
export { transactionsOf } from './transactions/link.js'
export { Calendar } from './aggregates/calendar.js'
export { asSearchPart, type ArrayReply } from './aggregates/search-part.js'
export { escapePattern } from './evaluate/like.js'
export { scopeOf } from './relations/declaration.js'
export { withConditions, withSchemaOf } from './relations/related-service.js'
export { Totals } from './aggregates/totals.js'
export { fieldOf, hasFields, setAt, valuesAt } from './key-paths.js'
export { resolveLimits } from './limits.js'
export { referenceIn } from './relations/names.js'
export { asRelatedKeys } from './relations/keys.js'
