// An app may name a table by a string, by `ref` or by raw SQL, and its `wrapIdentifier` may change the name by the
// builder's `queryContext`. Only the SQL that Knex makes of all that says which table is meant.
import { newBuilder, storedName, type Client } from '../knex-internals.js'
import type { TableName } from '../table/types.js'

const STEP = /"(?:[^"]|"")+"|`(?:[^`]|``)+`|\[[^\]]+\]|[\p{L}_][\p{L}\p{N}_$]*/gu
const NAME = `(?:${STEP.source})(?:\\s*\\.\\s*(?:${STEP.source}))*`
const SOURCE = new RegExp(`\\b(?:from|join)\\s+(?:only\\s+)?(${NAME})(\\s*\\()?`, 'giu')
const PLAIN_SELECT = new RegExp(
  `^select \\* from\\s+(?:only\\s+)?(${NAME})(?:\\s+(?:as\\s+)?(${STEP.source}))?\\s*$`,
  'iu'
)

/** What a builder has in its FROM or in a join. */
export interface Source {
  readonly table?: unknown
  readonly schema?: string | undefined
}

/** A table that a builder reads, and the name by which it refers to it. */
export interface TableUse {
  /** Absent for a subquery. */
  readonly table: TableName | undefined
  readonly alias: string
}

function stepsOf(client: Client, name: string): string[] {
  return name.match(STEP)!.map((step) => {
    const mark = step.at(-1)!
    if ('"`]'.includes(mark)) return step.slice(1, -1).replaceAll(mark + mark, mark)
    return client.dialect === 'postgresql' ? step.toLowerCase() : step
  })
}

function tableAt(client: Client, name: string): TableName {
  const steps = stepsOf(client, name)
  return { name: steps.at(-1)!, schema: steps.at(-2) }
}

export function selectFrom(client: Client, { table, schema }: Source, queryContext: unknown): string {
  const builder = newBuilder(client, queryContext)
  return (schema ? builder.withSchema(schema) : builder).from(table as string).toSQL().sql
}

/** The table, if the source is no more than a name and an alias. */
export function plainTableOf(client: Client, source: Source, queryContext: unknown): TableUse | undefined {
  const [, name, alias] = PLAIN_SELECT.exec(selectFrom(client, source, queryContext)) ?? []
  if (name === undefined) return undefined
  const table = tableAt(client, name)
  return { table, alias: alias === undefined ? table.name : stepsOf(client, alias)[0]! }
}

/**
 * The table that takes the writes of a service with this source. A subquery may read several, so among those it is
 * the one with the service's own name.
 */
export function writtenTableOf(
  client: Client,
  source: Source,
  queryContext: unknown,
  ownName: string
): TableName | undefined {
  const found = [...selectFrom(client, source, queryContext).matchAll(SOURCE)].filter(([, , call]) => !call)
  const tables = found.map(([, name]) => tableAt(client, name!))
  if (found[0]?.index === 'select * '.length) return tables[0]
  const own = storedName(client, ownName.split('.').at(-1)!, queryContext)
  return tables.find(({ name }) => name === own)
}
