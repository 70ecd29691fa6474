// The build inlines `@feathersjs/adapter-commons`. As a dependency it would make npm upgrade an app's other
// Feathers packages to its own version. Where the app has a copy, that is used instead, so that `instanceof`
// and the mark of a validated query agree with the app's other code.
import * as inlined from '@feathersjs/adapter-commons'

type Official = typeof inlined

interface NodeGlobals {
  process?: { getBuiltinModule?(name: 'module'): { createRequire(from: string): (name: string) => Official } }
}

function appsCopy(): Partial<Official> {
  try {
    const modules = (globalThis as NodeGlobals).process?.getBuiltinModule?.('module')
    return modules?.createRequire(import.meta.url)('@feathersjs/adapter-commons') ?? {}
  } catch {
    return {}
  }
}

const official: Official = { ...inlined, ...appsCopy() }

export const AdapterBase: Official['AdapterBase'] = official.AdapterBase
export type AdapterBase<
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the official class has this default
  Result = any,
  Data = Result,
  PatchData = Partial<Data>,
  ServiceParams extends inlined.AdapterParams = inlined.AdapterParams,
  Options extends inlined.AdapterServiceOptions = inlined.AdapterServiceOptions,
  IdType = string | number
> = inlined.AdapterBase<Result, Data, PatchData, ServiceParams, Options, IdType>

export const compare: Official['compare'] = official.compare
export const compareArrays: Official['compareArrays'] = official.compareArrays
export const compareNSB: Official['compareNSB'] = official.compareNSB
export const filterQuery: Official['filterQuery'] = official.filterQuery
export const FILTERS: Official['FILTERS'] = official.FILTERS
export const getLimit: Official['getLimit'] = official.getLimit
export const OPERATORS: Official['OPERATORS'] = official.OPERATORS
export const select: Official['select'] = official.select
export const sorter: Official['sorter'] = official.sorter
export const VALIDATED: typeof inlined.VALIDATED = official.VALIDATED
