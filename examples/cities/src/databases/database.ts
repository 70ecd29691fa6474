import type { AdapterService, CommonOptions } from 'rachis'
import type { City } from '../cities.js'

export type CityService = Pick<
  AdapterService<City>,
  'find' | 'get' | 'create' | 'update' | 'patch' | '_find' | '_create' | '_patch'
>

/** One engine, with a table of cities that may still be empty. */
export interface Database {
  readonly name: string
  /** What a visitor of the page will miss on this engine. */
  readonly lacks?: string
  readonly cities: CityService
  /** Writes the same table, for an engine that has a faster way to fill it. */
  readonly loader?: CityService
  /** Runs after the cities were loaded. */
  loaded?(): Promise<unknown>
  close?(): Promise<unknown>
}

export type Open = (url: string, options: CommonOptions) => Promise<Database>
