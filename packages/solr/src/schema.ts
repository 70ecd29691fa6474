import {
  documentSchema,
  type Field,
  type FieldType,
  type FieldTypes,
  type Schema
} from '@rachis/adapter-commons'
import { BoundedCache, isRow, own, tryConvert, unsupported } from '@rachis/adapter-commons/kit'
import type { HttpClient } from './client.js'
import { lacksPermission } from './errors.js'
import { describeTopology, type Topology } from './topology.js'

/** A field's properties, with those of its type filled in. */
interface Definition {
  readonly name: string
  readonly type: string
  readonly multiValued?: boolean
  readonly required?: boolean
  readonly stored?: boolean
  readonly default?: string
  readonly sortMissingFirst?: boolean
  readonly sortMissingLast?: boolean
}

/** What Solr says about a core. */
export interface CoreDescription {
  readonly uniqueKey: string
  readonly fields: readonly Definition[]
  readonly dynamicFields: readonly Definition[]
  readonly fieldTypes: readonly (Definition & { readonly class: string })[]
  readonly copyFields: readonly { readonly source: string; readonly dest: string }[]
  readonly topology: Topology
  /** The core adds a field when it first sees it. */
  readonly schemaless: boolean
}

export interface SolrField extends Field {
  /** The type in Solr, which the `fields` option may differ from. */
  readonly storedAs?: FieldType
  /** Its text is split into words. */
  readonly analysed?: boolean
  /** Solr by itself sorts documents without a value lowest. */
  readonly missingSortsLowest?: boolean
  /** Solr sorts documents without a value as if they had 0. */
  readonly missingSortsAsZero?: boolean
  /** An untokenised copy of it, by which it sorts. */
  readonly sortsBy?: SolrField | undefined
  /** What Solr computes it by: `score`, or a function of the `computed` option. */
  readonly expression?: string
  /** From `{!tag=…}` before the name. */
  readonly tag?: string
}

const TYPES = [
  [/(Int|Long)(Point)?Field$/, 'integer'],
  [/(Float|Double)(Point)?Field$/, 'number'],
  [/(DatePoint|TrieDate)Field$/, 'date'],
  [/BoolField$/, 'boolean'],
  [/UUIDField$/, 'uuid'],
  [/BinaryField$/, 'binary']
] as const

const INT32 = [-(2n ** 31n), 2n ** 31n - 1n] as const
/** A dynamic field matches any text, and a name goes into Solr's syntax as it is. */
const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u
const INTERNAL = /^_(version|root|nest_path|nest_parent)_$/
const SEARCH_KEYS = ['$search', '$filter', '$facet', '$params', '$suggest']
const OPERATORS = ['$starts', '$ends', '$fuzzy', '$empty', '$nempty']

function matches(pattern: string, name: string): boolean {
  if (pattern[0] === '*') return name.endsWith(pattern.slice(1))
  return pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern
}

function isNumberAsText({ type, storedAs }: SolrField): boolean {
  return storedAs === 'string' && (type === 'integer' || type === 'number' || type === 'decimal')
}

/** Refuses an order that Solr would get wrong, as it puts the text '10' before '2'. */
export function requireOrder(field: SolrField): void {
  if (isNumberAsText(field))
    throw unsupported('sorting or ranges on a number that Solr holds as text', field.name)
}

/** Solr would store a larger number as infinity. */
function toFloat(value: unknown): unknown {
  const number = tryConvert({ name: '', key: '', path: [], type: 'number' }, value) as number | undefined
  return Number.isFinite(Math.fround(number ?? NaN)) ? number : undefined
}

export async function describeCore(client: HttpClient, core: string): Promise<CoreDescription> {
  // Reading the configuration takes a permission that the service can do without.
  const [{ schema }, settings, topology] = await Promise.all([
    client.get(`/${core}/schema`).catch(lacksPermission('schema-read')),
    client.get(`/${core}/config`).catch(() => ({})),
    describeTopology(client, core)
  ])
  return { ...schema, topology, schemaless: addsFields(settings.config ?? {}) } as CoreDescription
}

interface Processing {
  readonly updateProcessor?: Record<string, unknown>
  readonly updateRequestProcessorChain?: readonly { default?: unknown; processor?: string }[]
}

/** True when the default chain of update processors, or one that it names, adds unknown fields to the schema. */
function addsFields({ updateProcessor = {}, updateRequestProcessorChain: chains = [] }: Processing): boolean {
  const chain = chains.find((one) => String(one.default) === 'true')
  const named = chain?.processor?.split(',').map((name) => updateProcessor[name.trim()])
  return /add-?schema-?fields/i.test(JSON.stringify([chain, named]))
}

export interface SchemaSettings {
  readonly fields?: FieldTypes | undefined
  readonly computed?: Readonly<Record<string, string>> | undefined
}

/** A core as one service sees it. */
export class CoreSchema implements Schema<SolrField> {
  readonly open = false
  readonly aliases: Readonly<Record<string, string>> = { $nlike: '$notlike' }
  readonly writable: Schema<SolrField>
  /** Solr adds to what is written, so only a read shows the document. */
  readonly fillsIn: boolean
  /** Records hold fields that Solr copies into. */
  readonly showsCopies: boolean
  private readonly resolved = new BoundedCache<SolrField>(2000)

  constructor(
    readonly core: CoreDescription,
    readonly settings: SchemaSettings
  ) {
    const isShown = ({ dest }: { dest: string }): boolean =>
      this.definition(dest.replace('*', 'x'))?.stored !== false
    this.showsCopies = core.copyFields.some(isShown)
    this.fillsIn =
      core.schemaless || core.fields.some((field) => field.default !== undefined) || this.showsCopies
    const guessed = (name: string): Field | undefined =>
      core.schemaless && PLAIN_NAME.test(name) ? { name, key: name, path: [] } : undefined
    this.writable = {
      open: false,
      field: (name) => this.field(name) ?? guessed(name),
      isExpression: (value) => isRow(value) && value.type !== 'Buffer'
    }
  }

  field(name: string): SolrField | undefined {
    const known = this.resolved.get(name)
    const field = known ?? this.resolve(name)
    return field && !known ? this.resolved.set(name, field) : field
  }

  operator(name: string, field: Field | undefined): 'filter' | 'raw' | undefined {
    if (!field) return SEARCH_KEYS.includes(name) ? 'filter' : undefined
    return OPERATORS.includes(name) ? 'raw' : undefined
  }

  private definition(name: string): (Definition & { readonly class: string }) | undefined {
    const { fields, dynamicFields, fieldTypes } = this.core
    // Solr lists dynamic fields with the longest pattern first, which is also the one that wins.
    const found =
      fields.find((field) => field.name === name) ??
      (PLAIN_NAME.test(name) ? dynamicFields.find((field) => matches(field.name, name)) : undefined)
    return found && { ...fieldTypes.find((type) => type.name === found.type)!, ...found }
  }

  /** A schemaless core copies each text field into a string. */
  private plainCopyOf(name: string): SolrField | undefined {
    const isPlain = ({ source, dest }: { source: string; dest: string }): boolean =>
      source === name && dest === `${name}_str` && /StrField$/.test(this.definition(dest)?.class ?? '')
    const copy = this.core.copyFields.find(isPlain)
    return copy && this.field(copy.dest)
  }

  private resolve(name: string): SolrField | undefined {
    const [, tag, untagged] = /^\{!tag=([\w,]+)\}([^{].*)$/.exec(name) ?? []
    if (untagged) {
      const field = this.field(untagged)
      return field && { ...field, name, tag }
    }
    const expression =
      name === 'score' ? name : (own(this.settings.computed ?? {}, name) as string | undefined)
    if (expression) return { name, key: name, path: [], expression, readOnly: true, required: true }
    const definition = this.definition(name)
    if (!definition) {
      if (name.includes('.') && this.definition(name.split('.')[0]!))
        throw unsupported('paths into a value', name)
      return undefined
    }
    const storedAs = TYPES.find(([pattern]) => pattern.test(definition.class))?.[1] ?? 'string'
    const sortsAsGiven = !definition.sortMissingFirst && !definition.sortMissingLast
    const isNumeric = ['integer', 'number', 'date'].includes(storedAs)
    const type = documentSchema(this.settings.fields).field(name)?.type ?? storedAs
    const field: SolrField = {
      name,
      key: name,
      path: [],
      type,
      convert: type === 'number' && /Float(Point)?Field$/.test(definition.class) ? toFloat : undefined,
      storedAs,
      list: definition.multiValued,
      required: name === this.core.uniqueKey,
      // What Solr copies into a field would be there twice if a fetched record were sent back.
      readOnly:
        INTERNAL.test(name) ||
        (definition.stored !== false && this.core.copyFields.some(({ dest }) => matches(dest, name))),
      range: /Int(Point)?Field$/.test(definition.class) ? INT32 : undefined,
      analysed: /TextField$/.test(definition.class),
      sortsBy: /\bTextField$/.test(definition.class) ? this.plainCopyOf(name) : undefined,
      missingSortsLowest: sortsAsGiven && !isNumeric,
      missingSortsAsZero: sortsAsGiven && isNumeric
    }
    // Ties fall to the id in Solr's own order, so a cursor compares it as text too.
    return isNumberAsText(field) ? { ...field, exact: { ...field, type: 'string' } } : field
  }
}

export function isInternal(name: string): boolean {
  return name[0] === '_' && INTERNAL.test(name)
}
