import type { Row } from '@rachis/adapter-commons'
import type { Untyped } from '@rachis/adapter-commons/kit'

export interface SearchedService {
  /** The only fields that a search may filter, sort or count by. */
  fields: readonly string[]
  /** What the `schema` service gives for it. By default that has the types of the listed fields. */
  schema?: Row
}

export interface SearchkitOptions {
  /** The services that a search may read, by path. */
  services: Readonly<Record<string, SearchedService>>
  /** The largest `pageSize`. The default is 1,000. A service's `paginate.max` holds as well. */
  maxResultSize?: number
  /** Gets `params.user`, and returns a function that narrows the schemas, which it gets by path. */
  restrictSchemasForUser?: (user: Untyped) => (schemas: Record<string, Row>) => Record<string, Row>
}

/** Finds the record of another service that a value is the key of. */
export interface LabelLookup {
  from: string
  /** The field of that service that holds the key. The default is its id. */
  foreignField?: string
  /** The fields to return. The default is all that the caller may see. */
  include?: readonly string[]
}

/** Replaces a field of each result by the list of the records that it leads to. */
export interface Lookup extends LabelLookup {
  localField: string
  /** Gives one record instead of a list. A result then comes once for each, and not at all without one. */
  unwind?: boolean
  /** With `unwind`, keeps a result that has no such record, with `null` in the field. */
  preserveNullAndEmptyArrays?: boolean
  /** It has no effect: a list of keys is recognised by itself. */
  isArray?: boolean
}

interface OnField {
  /** Its name in the reply. */
  key: string
  field: string
}

interface ByValue extends OnField {
  /** The path to the id, where the field holds objects. */
  idPath?: string
  /** The fields of such an object to return. */
  include?: readonly string[]
  lookup?: LabelLookup
  /** The most rows. */
  size?: number
}

interface Options extends ByValue {
  /** The chosen values. Without any, the filter matches everything. */
  values?: readonly unknown[]
  /** Matches the records that have none of the values. */
  exclude?: boolean
  /** Keeps the options whose value or label has this text, in any case. */
  optionSearch?: string
  /** It has no effect: the adapter converts ids. */
  isMongoId?: boolean
}

/** The zone of days and hours: an IANA name, or the minutes that `Date.getTimezoneOffset` gives. The default is UTC. */
interface Zoned {
  timezone?: string
  offset?: number
}

export type SearchFilter =
  | (Options & { type: 'facet' })
  | (Options & { type: 'arrayElementPropFacet'; prop: string })
  | (Options & {
      type: 'subqueryFacet'
      subqueryCollection: string
      /** The field of that service that holds the same key as `field`. */
      subqueryField: string
      /** The field of that service whose values are the options. */
      subqueryKey: string
    })
  | (OnField & { type: 'numeric' | 'arraySize'; from?: number | string | null; to?: number | string | null })
  | (OnField &
      Zoned & {
        type: 'dateTimeInterval'
        from?: Date | string | number | null
        to?: Date | string | number | null
        interval?: string | null
      })
  | (OnField & { type: 'boolean' | 'fieldHasTruthyValue'; checked?: boolean; negate?: boolean })
  | (OnField & { type: 'propExists'; negate?: boolean })
  | (OnField & { type: 'text'; value?: string; match?: 'anywhere' | 'start' })

export type Figure = 'count' | 'sum' | 'avg' | 'min' | 'max'

interface OverTime extends Zoned {
  key: string
  /** The field with the date. */
  x: string
  /** The field with the number. Without it, records are counted. */
  y?: string
  /** The default is `'sum'`. */
  agg?: Figure
  /** Makes one series for each of the most frequent values of this field. */
  group?: string
  idPath?: string
  /** The most series. The default is 10. */
  size?: number
}

/** One figure of a table or a bar of totals. */
export interface Column {
  key?: string
  field?: string
  agg?: Figure
}

export type SearchChart =
  | (OverTime & {
      type: 'dateLineSingle' | 'dateLineMultiple' | 'dateIntervalBars'
      period?: 'hour' | 'day' | 'week' | 'month' | 'year'
    })
  | (OverTime & { type: 'quantityByPeriodCalendar' | 'dayOfWeekSummaryBars' | 'hourOfDaySummaryLine' })
  | (OnField & { type: 'histogram'; interval: number | string; timezone?: string })
  | (ByValue & { type: 'topNPie' })
  | { key: string; type: 'totalsBar'; columns: readonly Column[] }
  | {
      key: string
      type: 'summaryTable'
      rows: readonly Column[]
      group?: string
      nameField?: string
      sortField?: string
    }
  | (OnField & {
      type: 'fieldStats'
      idPath?: string
      statsField?: string
      include?: readonly Figure[]
      sort?: Figure
      sortDir?: 'asc' | 'desc'
      page?: number
      pageSize?: number
    })

/** The data of `search.create`, or the query of `search.find`. */
export interface SearchRequest {
  /** The path of the service. */
  collection: string
  sortField?: string
  /** The default is `'desc'`. */
  sortDir?: 'asc' | 'desc'
  /** It starts at 1. */
  page?: number
  /** The default is 100, or the most that the service allows. */
  pageSize?: number
  /** The fields of each result. The default is all that the caller may see. */
  include?: readonly string[]
  filters?: readonly SearchFilter[]
  charts?: readonly SearchChart[]
  lookup?: Readonly<Record<string, Lookup>>
  includeSchema?: boolean
}

export interface FacetOption {
  _id: unknown
  count: number
  /** The same as `_id`, or under `idPath` the object that has it. */
  value: unknown
  checked: boolean
  lookup?: Row
}

/** @typeParam Facet The keys of the request's facets. */
export type SearchResult<Result = Row, Facet extends string = never> = {
  results: Result[]
  resultsCount: { _id: null; count: number }
  charts: Record<string, Row[]>
  schema?: Row
} & { [Key in Facet]: FacetOption[] }
