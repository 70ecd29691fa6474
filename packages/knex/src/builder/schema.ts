import type { Field, Schema } from '@rachis/adapter-commons'
import type { Builder } from '../knex-internals.js'
import { knownTable, type Asker } from '../table/catalog.js'
import { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { OWN, selectList, statementsOf, tablesOf, type Mark } from './inspect.js'

/** What a name that no table explains may look like. It is quoted as well; this keeps `?` and the like out. */
const PLAIN_NAME = /^[\p{L}\p{N}_$-]+(\.[\p{L}\p{N}_$-]+){0,2}$/u

const aliasedTables = new WeakMap<Table, Map<string, Table>>()

export function underAlias(table: Table, alias: string): Table {
  if (alias === table.name.name) return table
  let known = aliasedTables.get(table)
  if (!known || known.size > 100) aliasedTables.set(table, (known = new Map<string, Table>()))
  const { client, name, description, dialect, settings } = table
  if (!known.has(alias)) known.set(alias, new Table(client, name, description, dialect, settings, alias))
  return known.get(alias)!
}

/** The names that an app's builder offers: the table's columns, those of joined tables, and its aliases. */
export class BuilderSchema implements Schema<SqlField> {
  readonly open = false
  readonly nullsHighest: boolean
  /** The field behind each column of the result, as far as the select list tells. */
  readonly outputs: Map<string, SqlField> = new Map()
  /** `Args.usual` for the conditions that `createQuery` has added. */
  readonly usual: Map<Mark, readonly string[] | undefined> = new Map()
  private readonly selectsRaw: boolean
  private readonly joined: readonly Table[]
  private readonly selected = new Map<string, SqlField>()

  /**
   * @param own The service's table, under the name that the builder gives it.
   * @param writable The same table under its own name.
   */
  constructor(
    readonly own: Table,
    readonly writable: Table,
    builder: Builder,
    asker: Asker = own
  ) {
    const { client, settings } = own
    this.nullsHighest = own.nullsHighest
    this.joined = tablesOf(client, builder).flatMap(({ table, alias }) => {
      const known =
        table &&
        own.quote(alias) !== own.alias &&
        knownTable(asker, table, { ...settings, fields: undefined })
      return known ? [underAlias(known, alias)] : []
    })

    const entries = selectList(builder)
    this.selectsRaw = entries.includes(undefined)
    const selectsByName = statementsOf(builder, 'columns').some((statement) => statement[OWN])
    if (selectsByName) this.addOutputs([own])
    else if (entries.length === 0) this.addOutputs([own, ...this.joined])
    for (const { source, alias } of entries.filter((entry) => entry !== undefined)) {
      if (source.endsWith('*')) {
        const qualifier = source.split('.').at(-2)
        const isMeant = (table: Table): boolean => !qualifier || table.isCalled(qualifier)
        this.addOutputs([own, ...this.joined].filter(isMeant))
        continue
      }
      const field = this.field(source)
      if (field) this.outputs.set(alias === undefined ? field.key : own.storedName(alias), field)
      if (field && alias !== undefined) this.selected.set(alias, { ...field, name: alias })
    }
  }

  field(name: string): SqlField | undefined {
    const { own } = this
    const known = own.field(name) ?? this.selected.get(name) ?? this.joinedField(name)
    if (known || !PLAIN_NAME.test(name)) return known
    const steps = name.split('.').map((step) => own.storedName(step))
    // Until the table is described, a bare name is taken for one of its columns.
    const qualifier = steps.length === 1 && own.columns.size === 0 ? `${own.alias}.` : ''
    return own.unknownField(name, `${qualifier}${own.quote(...steps)}`, steps.at(-1)!)
  }

  operator(name: string, field: SqlField | undefined): 'raw' | 'list' | undefined {
    return this.own.operator(name, field)
  }

  isOwn(field: SqlField): boolean {
    return field.ref === this.own.columns.get(field.key)?.ref
  }

  /** True for a name that the builder's select list gives. Raw SQL there may give any name. */
  isAlias(field: SqlField): boolean {
    if (this.isOwn(field) || field.name.includes('.')) return false
    return this.selected.has(field.name) || this.outputs.has(field.key) || (this.selectsRaw && !field.column)
  }

  keyOfAlias({ name }: Field): string {
    return this.own.storedName(name)
  }

  private joinedField(name: string): SqlField | undefined {
    const found = this.joined.map((table) => table.field(name)).filter((field) => field !== undefined)
    // An outer join gives no value even in a column that requires one.
    return found.length === 1 ? { ...found[0]!, required: false } : undefined
  }

  private addOutputs(tables: readonly Table[]): void {
    for (const table of tables) for (const [key, field] of table.columns) this.outputs.set(key, field)
  }
}
