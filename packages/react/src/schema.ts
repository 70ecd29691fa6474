// A schema exists for its types alone.
import type { Untyped } from '@rachis/adapter-commons/live'

/** The types of one service. All but `item` have defaults. */
export interface ServiceDefinition {
  item: unknown
  query?: unknown
  create?: unknown
  update?: unknown
  patch?: unknown
  /** Custom methods, for `useFeathers`. */
  methods?: object
}

interface Declared<Definition> {
  /** It is never set. */
  readonly types?: Definition
}

export interface Schema<Definitions = Record<string, { item: Untyped }>> {
  readonly services: { readonly [Name in keyof Definitions]: Declared<Definitions[Name]> }
}

/** Declares the types of a service, as in `service<{ item: Note }>()`. */
export function service<Definition extends ServiceDefinition>(): Declared<Definition> {
  return {}
}

export function createSchema<Definitions>(schema: Schema<Definitions>): Schema<Definitions> {
  return schema
}

type IsAny<T> = 0 extends 1 & T ? true : false

/** The arguments of a method's last overload, which in a Feathers service is the most general one. */
type ArgumentsOf<Service, Method> = Service[Method & keyof Service] extends (...args: infer Args) => unknown
  ? Args
  : never
type ItemIn<Found> = Found extends readonly (infer Item)[] | { data: readonly (infer Item)[] } ? Item : never

interface DefinitionOf<Service> {
  item: Service extends { get(...args: never[]): Promise<infer Item> }
    ? Item
    : Service extends { find(...args: never[]): Promise<infer Found> }
      ? ItemIn<Found>
      : unknown
  query: NonNullable<ArgumentsOf<Service, 'find'>[0]> extends { query?: infer Query } ? Query : object
  create: Exclude<ArgumentsOf<Service, 'create'>[0], readonly unknown[]>
  update: ArgumentsOf<Service, 'update'>[1]
  patch: ArgumentsOf<Service, 'patch'>[1]
}

/** The definitions that the types of a Feathers client give. */
export type DefinitionsOf<Adapter> = Adapter extends { feathers: { services: infer Services } }
  ? IsAny<Services> extends true
    ? Record<string, { item: Untyped }>
    : { [Name in keyof Services]: DefinitionOf<Services[Name]> }
  : Record<string, { item: Untyped }>

type Part<Definition, Key, Default> = Key extends keyof Definition ? NonNullable<Definition[Key]> : Default

export type ItemOf<Definition> = Definition extends { item: infer Item } ? Item : never
export type CreateOf<Definition> = Part<Definition, 'create', Partial<ItemOf<Definition>>>
export type UpdateOf<Definition> = Part<Definition, 'update', ItemOf<Definition>>
export type PatchOf<Definition> = Part<Definition, 'patch', Partial<ItemOf<Definition>>>
export type MethodsOf<Definition> = Part<Definition, 'methods', unknown>

type Conditions<Definition> = Part<Definition, 'query', Record<string, unknown>>

interface Controls<Definition> {
  $limit?: number
  $skip?: number
  $sort?: Readonly<Record<string, 1 | -1>>
  $select?: readonly string[]
  $after?: string | null
  $total?: boolean
  $or?: readonly Conditions<Definition>[]
  $and?: readonly Conditions<Definition>[]
}

/** The service's own query type, with the keys of Feathers that it does not have. */
export type QueryOf<Definition> = Conditions<Definition> &
  (string extends keyof Conditions<Definition>
    ? unknown
    : Omit<Controls<Definition>, keyof Conditions<Definition>>)
