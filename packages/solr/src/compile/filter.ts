import {
  chunks,
  conjuncts,
  convert,
  leavesOf,
  parsePattern,
  unsupported,
  type RangeOperator
} from '@rachis/adapter-commons/kit'
import type { Condition, Filter } from '../parsed.js'
import { requireOrder, type SolrField } from '../schema.js'
import type { SolrAdapterOptions } from '../types.js'
import { encode } from '../values.js'

const ALL = '*:*'
const NONE = '(-*:*)'
/** Lucene refuses a query with more than 1,024 clauses in all. */
const MAX_CLAUSES = 400
const LONG_LIST = 16
const AWKWARD = /^$|["'\\]/

/** Spells all but letters and digits by their code, which the parser reads as text wherever they stand. */
function quote(value: unknown): string {
  const text = String(value)
  if (/^[a-zA-Z0-9]*$/.test(text)) return `"${text}"`
  return `"${text.replace(/[^a-zA-Z0-9]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`
}

/** For wildcard and fuzzy terms, which cannot be quoted. */
function escape(text: string): string {
  return text.replace(/[^a-z0-9]/gu, (char) => `\\${char}`).replace(/\\([A-Z])/g, '$1')
}

function not(clause: string): string {
  return `(+${ALL} -${clause})`
}

/** The tag that all fields of a condition have. */
function tagOf(condition: Condition): string {
  const leaves = leavesOf(condition)
  const tag = leaves[0]?.field?.tag
  return tag && leaves.every(({ field }) => field?.tag === tag) ? tag : ''
}

/** Compiles conditions into Lucene's syntax. Long lists, and large groups, go into parameters of their own. */
export class FilterCompiler {
  readonly params: Record<string, string> = {}

  constructor(
    private readonly values: readonly unknown[],
    private readonly escapeFn: SolrAdapterOptions['escapeFn']
  ) {}

  /** One filter for each condition that must hold, as Solr caches them apart, and a facet leaves them out by tag. */
  filterQueries({ where }: Filter): string[] {
    const all = conjuncts(where)
    if (all.length <= LONG_LIST) return all.map((condition) => this.filterQuery(condition, tagOf(condition)))
    const untagged = all.filter((condition) => !tagOf(condition))
    return [
      ...(untagged.length > 0 ? [this.filterQuery({ op: 'and', conditions: untagged }, '')] : []),
      ...all.filter(tagOf).map((condition) => this.filterQuery(condition, tagOf(condition)))
    ]
  }

  private filterQuery(condition: Condition, tag: string): string {
    return `{!lucene q.op=OR${tag && ` tag=${tag}`}}${this.compile(condition)}`
  }

  private reference(value: string): string {
    const name = `rachis.${Object.keys(this.params).length}`
    this.params[name] = value
    return `$${name}`
  }

  private compile(condition: Condition): string {
    switch (condition.op) {
      case 'and':
      case 'or':
        return this.group(
          condition.op,
          condition.conditions.map((member) => [this.compile(member), weightOf(member, this.values)])
        )
      case 'not':
        return not(this.compile(condition.condition))
      case 'kind':
      case 'regex':
      case 'size':
      case 'elemMatch':
        throw unsupported(`the operator '$${condition.op}'`, condition.field.name)
      default:
        // The parser drops a clause whose text has no words, and with it the condition.
        return condition.field?.analysed ? `(${this.leaf(condition)} ${NONE})` : this.leaf(condition)
    }
  }

  private group(op: 'and' | 'or', members: readonly [clause: string, weight: number][]): string {
    const join = (part: readonly (readonly [string, number])[]): string =>
      `(${part.map(([clause]) => (op === 'and' ? `+${clause}` : clause)).join(' ')})`
    if (members.length <= 1) return members[0]?.[0] ?? (op === 'and' ? ALL : NONE)
    if (members.reduce((sum, [, weight]) => sum + weight, 0) <= MAX_CLAUSES) return join(members)
    // A query inside a function is run by itself, so its clauses do not count towards the outer one's.
    const parts: [string, number][][] = [[]]
    let weight = 0
    for (const member of members) {
      if ((weight += member[1]) > MAX_CLAUSES && parts.at(-1)!.length > 0)
        [weight] = [member[1], parts.push([])]
      parts.at(-1)!.push(member)
    }
    const tests = parts.map((part) => `exists(query(${this.reference(`{!lucene q.op=OR}${join(part)}`)}))`)
    return `({!frange l=1 v=${this.reference(`${op}(${tests.join()},${op === 'and'})`)}})`
  }

  private leaf(condition: Extract<Condition, { slot: number } | { op: 'null' }>): string {
    const field = condition.field!
    if (field.expression) throw unsupported('conditions on a computed value. Use $filter', field.name)
    const name = field.key.replace(/[-.]/g, '\\$&')
    if (condition.op === 'null') return not(`${name}:*`)
    const operand = this.values[condition.slot]
    if (condition.op === 'native') return this.native(condition.name, field, name, operand)
    if (condition.kind === 'array') throw unsupported('comparing whole arrays', field.name)
    switch (condition.op) {
      case 'eq':
        return this.equals(field, name, operand)
      case 'in':
        return this.oneOf(field, name, operand as unknown[])
      case 'like':
      case 'ilike':
        return like(name, operand as string, condition.op === 'ilike' && !field.analysed)
      case 'lt':
      case 'lte':
      case 'gt':
      case 'gte':
        requireOrder(field)
        return range(name, condition.op, encode(field, operand))
      case 'regex':
      case 'size':
        throw unsupported(`the operator '$${condition.op}'`, field.name)
    }
  }

  private equals(field: SolrField, name: string, operand: unknown): string {
    // The id stays exact, so that no call by id can reach other documents.
    if (!this.escapeFn || field.required) return `${name}:${quote(encode(field, operand))}`
    const { key, value } = this.escapeFn(field.key, encode(field, operand))
    return `(${key}:${String(value)})`
  }

  private oneOf(field: SolrField, name: string, operands: readonly unknown[]): string {
    const [listed, spelt] = this.escapeFn && !field.required ? [[], operands] : splitList(field, operands)
    const lookups = chunks(listed, 50_000).map((part): [string, number] => {
      const terms = part.map((operand) => encode(field, operand))
      // The usual separator is quicker to send and to read.
      const separator = terms.some((term) => String(term).includes(',')) ? '\0' : ','
      const local = separator === ',' ? '' : ` separator=${this.reference(separator)}`
      return [`({!terms f=${field.key}${local} v=${this.reference(terms.join(separator))}})`, 1]
    })
    return this.group('or', [
      ...lookups,
      ...spelt.map((operand): [string, number] => [this.equals(field, name, operand), 1])
    ])
  }

  private native(operator: string, field: SolrField, name: string, operand: unknown): string {
    const { key, path } = field
    if (operator === '$empty' || operator === '$nempty') {
      const wanted = convert({ name: field.name, key, path, type: 'boolean' }, operand) ?? true
      return wanted === (operator === '$nempty') ? `${name}:*` : not(`${name}:*`)
    }
    const text = convert({ name: field.name, key, path, type: 'string' }, operand) as string | null
    if (text === null) return NONE
    if (operator === '$fuzzy')
      return text === '' ? NONE : `${name}:${escape(text).replace(/^(AND|OR|NOT)$/, '\\$1')}~`
    return operator === '$starts' ? `${name}:${escape(text)}*` : `${name}:*${escape(text)}`
  }
}

/**
 * The members that the terms parser can look up, and those that need a clause each. It analyses nothing, drops
 * the empty text, and reads quotes and backslashes. No text holds NUL, so that can separate any.
 */
function splitList(field: SolrField, operands: readonly unknown[]): [readonly unknown[], readonly unknown[]] {
  if (operands.length <= LONG_LIST || field.analysed) return [[], operands]
  const isAwkward = (operand: unknown): boolean => typeof operand === 'string' && AWKWARD.test(operand)
  if (!operands.includes('') && !AWKWARD.test(operands.join())) return [operands, []]
  return [operands.filter((operand) => !isAwkward(operand)), operands.filter(isAwkward)]
}

function weightOf(condition: Condition, values: readonly unknown[]): number {
  const weigh = (leaf: Condition): number =>
    leaf.op === 'in' ? splitList(leaf.field, values[leaf.slot] as unknown[])[1].length : 0
  return leavesOf(condition).reduce((sum, leaf) => sum + 2 + weigh(leaf), 0)
}

function range(name: string, op: RangeOperator, value: unknown): string {
  // A range cannot quote the empty text, before which nothing sorts.
  if (value === '')
    return { lt: NONE, lte: `${name}:""`, gt: `(+${name}:* -${name}:"")`, gte: `${name}:*` }[op]
  const bound = quote(value)
  return `${name}:${{ lt: `[* TO ${bound}}`, lte: `[* TO ${bound}]`, gt: `{${bound} TO *]`, gte: `[${bound} TO *]` }[op]}`
}

function like(name: string, pattern: string, ignoreCase: boolean): string {
  const parts = parsePattern(pattern, ignoreCase)
  if (parts.every((part) => typeof part !== 'string' && part.length === 1))
    return `${name}:${quote(parts.join(''))}`
  if (!ignoreCase)
    return `${name}:${parts.map((part) => (part === 'many' ? '*' : part === 'one' ? '?' : escape(part[0]!))).join('')}`
  const spelt = parts.map((part) =>
    part === 'many' ? '.*' : part === 'one' ? '.' : part.length > 1 ? `[${part.join('')}]` : escape(part[0]!)
  )
  return `${name}:/${spelt.join('')}/`
}
