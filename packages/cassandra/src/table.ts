import type { Field, Schema } from '@rachis/adapter-commons'
import { invalid, isRow, quoted, unsupported } from '@rachis/adapter-commons/kit'
import type { CassandraModel, MaterializedView, ModelField, ModelSchema } from './types.js'
import { convertTo, parseType, scalarTraits, type CqlType } from './values.js'

export interface Column extends Field {
  readonly cqlType: CqlType
  /** The quoted name, or for a function in `$select` its call. */
  readonly cql: string
  /** Absent for a function. */
  readonly definition?: ModelField
}

/** A table or view, as far as its primary key goes. */
export interface Layout {
  readonly name: string
  readonly from: string
  readonly partition: readonly Column[]
  readonly clustering: readonly { readonly column: Column; readonly direction: 1 | -1 }[]
  /** The columns of a view that lacks some. */
  readonly columns?: readonly string[]
}

export interface Index {
  readonly column: Column
  readonly kind: 'secondary' | 'sai' | 'sasi'
  /** For a collection: `values`, `keys`, `entries` or `full`. */
  readonly target: string
  readonly options: Readonly<Record<string, unknown>>
}

/** Each function of `$select`, with its name in Cassandra 5 and the type of its result. */
const FUNCTIONS = new Map<string, readonly [string, string]>([
  ['writetime', ['writetime', 'bigint']],
  ['ttl', ['ttl', 'int']],
  ['toDate', ['toDate', 'date']],
  ['toTimestamp', ['toTimestamp', 'timestamp']],
  ['toUnixTimestamp', ['toUnixTimestamp', 'bigint']],
  ['dateOf', ['toTimestamp', 'timestamp']],
  ['unixTimestampOf', ['toUnixTimestamp', 'bigint']]
])

const DATA_OPERATORS = ['$add', '$remove', '$increment', '$decrement']

/** Checked here, as the server would refuse it only when a write has been made and is read back. */
function checkArgument(name: string, called: string, { required, cqlType }: Column): void {
  const fits = called.startsWith('to') ? ['timeuuid', 'timestamp', 'date'].includes(cqlType.name) : !required
  const isSame = { toDate: 'date', toTimestamp: 'timestamp' }[called] === cqlType.name
  if (!fits || isSame) throw invalid(`The function in ${quoted(name)} does not apply to that column`, name)
}

export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

function toColumn(name: string, cql: string, cqlType: CqlType, definition?: ModelField): Column {
  const traits = scalarTraits(cqlType)
  return {
    name,
    key: name,
    path: [],
    ...traits,
    cql,
    cqlType,
    definition,
    convert: (value) => convertTo(cqlType, value)
  }
}

/** A model's table: the schema for the parser, and the keys and indexes for the planner. */
export class Table implements Schema<Column> {
  readonly open = false
  readonly aliases: Readonly<Record<string, string>> = {
    $isnt: '$ne',
    $notLike: '$notlike',
    $iLike: '$ilike',
    $notILike: '$notilike'
  }
  readonly writable: Schema
  readonly model: ModelSchema
  readonly columns: ReadonlyMap<string, Column>
  readonly base: Layout
  readonly key: readonly Column[]
  readonly indexes: readonly Index[]
  readonly hasCounters: boolean
  /** A partition that has only static values left reads as a row, but one without a value in this column. */
  readonly rowMarker: Column | undefined
  private readonly keyspace: string

  constructor(model: CassandraModel) {
    const schema = (this.model = model._properties.schema as ModelSchema)
    const keyNames = schema.key.flat()
    const definitions = Object.entries(schema.fields).map(
      ([name, field]) => [name, typeof field === 'string' ? { type: field } : field] as const
    )
    this.columns = new Map(
      definitions
        .filter(([, { virtual }]) => !virtual)
        .map(([name, definition]) => {
          const column = toColumn(
            name,
            quote(name),
            parseType(`${definition.type}${definition.typeDef ?? ''}`),
            definition
          )
          return [name, { ...column, required: keyNames.includes(name) }]
        })
    )
    this.keyspace = model.get_keyspace_name()
    this.base = this.layout(model.get_table_name(), schema)
    this.key = keyNames.map((name) => this.columns.get(name)!)
    this.hasCounters = [...this.columns.values()].some(({ cqlType }) => cqlType.name === 'counter')
    this.rowMarker = definitions.some(([, field]) => field.static)
      ? this.base.clustering[0]?.column
      : undefined

    const custom = [...(schema.custom_indexes ?? []), ...(schema.custom_index ? [schema.custom_index] : [])]
    this.indexes = [
      ...(schema.indexes ?? []).flatMap((on) => this.index(on, 'secondary', {})),
      ...custom.flatMap(({ on, using, options = {} }) => {
        const kind = /sasi/i.test(using)
          ? 'sasi'
          : /^sai$|StorageAttachedIndex/i.test(using)
            ? 'sai'
            : undefined
        return kind ? this.index(on, kind, options) : []
      })
    ]

    const virtual = (name: string): Field | undefined =>
      Object.hasOwn(schema.fields, name) ? { name, key: name, path: [], readOnly: true } : undefined
    this.writable = {
      open: false,
      field: (name) => this.column(name) ?? virtual(name),
      defers: ({ type, path }, given, isWhole) =>
        path.length === 0 && isWhole && given === null && type === 'number',
      isExpression: (value) => isRow(value) && Object.keys(value).some((key) => DATA_OPERATORS.includes(key))
    }
  }

  field(name: string): Column | undefined {
    const [, called = '', argument = ''] = this.columns.has(name) ? [] : (/^(\w+)\((.+)\)$/.exec(name) ?? [])
    const [known, column] = [FUNCTIONS.get(called), this.columns.get(argument)]
    if (known && column) {
      checkArgument(name, known[0], column)
      return toColumn(name, `${known[0]}(${column.cql})`, parseType(known[1]))
    }
    const found = this.column(name)
    // No operand is compared with a collection, so its type is not the reason to refuse one.
    return found && !found.type && !found.required ? { ...found, convert: undefined } : found
  }

  operator(name: string, field: Field | undefined): 'raw' | undefined {
    return field && (name === '$contains' || name === '$containsKey') ? 'raw' : undefined
  }

  /** The views that the planner may choose. One with filters of its own lacks rows, so it never fits. */
  views(offered: readonly MaterializedView[] = []): Layout[] {
    return offered.flatMap(({ view, keys }) => {
      const known = this.model.materialized_views?.[view]
      if (known?.filters && Object.keys(known.filters).length > 0) return []
      // Without its definition it is not known where the partition key ends, so every key must be given.
      const layout = this.layout(view, known ?? { key: [keys] })
      const all = !known || known.select.includes('*')
      return [all ? layout : { ...layout, columns: [...known.select, ...known.key.flat()] }]
    })
  }

  /** A view with an unknown key should fail at start-up, not at the first call. */
  checkViews(offered: readonly MaterializedView[] | undefined): void {
    this.views(offered)
  }

  private column(name: string): Column | undefined {
    const column = this.columns.get(name)
    if (!column && this.columns.has(name.split('.')[0]!)) throw unsupported('paths into a value', name)
    return column
  }

  private layout(
    name: string,
    { key, clustering_order: order = {} }: Pick<ModelSchema, 'key' | 'clustering_order'>
  ): Layout {
    const column = (field: string): Column => {
      const found = this.columns.get(field)
      if (!found) throw new Error(`The key of '${name}' names '${field}', which is no field of the model`)
      return found
    }
    const [partition, ...clustering] = key
    return {
      name,
      from: `${quote(this.keyspace)}.${quote(name)}`,
      partition: [partition!].flat().map(column),
      clustering: clustering.flat().map((field) => ({
        column: column(field),
        direction: order[field]?.toLowerCase() === 'desc' ? -1 : 1
      }))
    }
  }

  private index(on: string, kind: Index['kind'], options: Index['options']): Index[] {
    const [, target = 'values', name = on] = /^(\w+)\("?(.+?)"?\)$/.exec(on.replace(/\s/g, '')) ?? []
    const column = this.columns.get(name)
    return column ? [{ column, kind, target: target.toLowerCase(), options }] : []
  }
}

const tables = new WeakMap<CassandraModel, Table>()

export function tableOf(model: CassandraModel): Table {
  let table = tables.get(model)
  if (!table) tables.set(model, (table = new Table(model)))
  return table
}
