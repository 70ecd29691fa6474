// Which services share a table, so that a write through one reaches the readers of the others.
import type { Untyped } from '@rachis/adapter-commons/live'
import { Topic } from './topic.js'

function tableOf({ options = {}, tableName }: Untyped): Promise<unknown> | string | undefined {
  const { Model, name, core } = options
  const known: unknown = Model?.collectionName ?? name ?? tableName ?? core
  if (typeof known === 'string') return known
  return Model instanceof Promise ? Model.then((collection) => collection?.collectionName) : undefined
}

/** A table's name without its schema or alias, as a word in a statement. */
function wordFor(table: string): string {
  return table
    .split(/\s+as\s+/i)[0]!
    .split('.')
    .at(-1)!
    .toLowerCase()
}

export class Topics {
  /** By `options`, which a service shares with the object that Feathers has registered for it. */
  private readonly byService = new WeakMap<object, Topic>()
  private readonly tables = new WeakMap<Topic, string>()
  private readonly byTable = new Map<string, Set<WeakRef<Topic>>>()

  of(service: Untyped): Topic {
    const key: object = 'capabilities' in service && service.options ? service.options : service
    let topic = this.byService.get(key)
    if (topic) return topic
    this.byService.set(key, (topic = new Topic()))
    const name = (table: unknown): void =>
      void (typeof table === 'string' && this.name(topic, wordFor(table)))
    const table = tableOf(service)
    if (typeof table === 'object') table.then(name, () => undefined)
    else name(table)
    return topic
  }

  /** The topics of other services on a table of the same name. */
  siblingsOf(topic: Topic): Topic[] {
    const table = this.tables.get(topic)
    return table !== undefined && this.byTable.get(table)!.size > 1
      ? this.on(table).filter((other) => other !== topic)
      : []
  }

  /** The topics of the tables that a statement or a pipeline names. */
  namedIn(text: string): Topic[] {
    const lower = text.toLowerCase()
    const isNamed = (table: string): boolean =>
      lower
        .split(table)
        .slice(1)
        .some((rest) => !/^\w/.test(rest))
    return [...this.byTable.keys()].filter(isNamed).flatMap((table) => this.on(table))
  }

  private on(table: string): Topic[] {
    const refs = this.byTable.get(table)!
    for (const ref of refs) if (!ref.deref()) refs.delete(ref)
    return [...refs].map((ref) => ref.deref()!)
  }

  private name(topic: Topic, table: string): void {
    this.tables.set(topic, table)
    this.byTable.set(table, (this.byTable.get(table) ?? new Set()).add(new WeakRef(topic)))
  }
}
