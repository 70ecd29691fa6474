import type { Untyped } from '@rachis/adapter-commons/live'
// As a namespace, so that an older React, which lacks one of these hooks, can be refused by name.
import * as React from 'react'
import type { Adapter } from './adapter.js'
import { keyOf, type Figbird, type QueryDescriptor, type Resolved } from './figbird.js'
import type { Query } from './query.js'
import type { Hooks, MutationParams, Params, QueryConfig, TypedFeathersClient } from './types.js'

type AnyFigbird = Figbird<Untyped, Untyped>

const Context = React.createContext?.<AnyFigbird | undefined>(undefined)
const IDLE = { status: 'idle', data: null, error: null }

export function FigbirdProvider({
  figbird,
  children
}: {
  figbird: AnyFigbird
  children?: React.ReactNode
}): React.ReactElement {
  return React.createElement(Context.Provider, { value: figbird }, children)
}

function useInstance(fallback?: AnyFigbird): AnyFigbird {
  if (!React.useSyncExternalStore) throw new Error('rachis/react needs React 18 or later')
  const figbird = React.useContext(Context) ?? fallback
  if (!figbird) throw new Error('This hook needs a FigbirdProvider above it')
  return figbird
}

/** The Figbird of the nearest provider. */
export function useFigbird(): AnyFigbird {
  return useInstance()
}

function useQuery(figbird: AnyFigbird, desc: QueryDescriptor): Untyped {
  const { suspense, keepPreviousData, skip } = desc.params ?? {}
  const query = React.useMemo(() => figbird.query(desc) as Query, [figbird, keyOf(desc)])
  const own = React.useSyncExternalStore(query.subscribe, query.getSnapshot, query.getSnapshot)
  const previous = React.useRef(query)
  React.useEffect(() => void (own.status !== 'loading' && (previous.current = query)))
  // It is read anew, as a logout may have emptied it since.
  const kept = keepPreviousData && !skip && own.status === 'loading' && previous.current.getSnapshot()
  const state = kept && kept.data ? kept : own
  const result = React.useMemo(
    () => ({
      ...state,
      isFetching: own.isFetching,
      isOffline: own.isOffline,
      refetch: query.refetch,
      loadMore: query.loadMore
    }),
    [state, own, query]
  )
  if (suspense && state === own) query.suspend()
  return result
}

function useWrites(figbird: AnyFigbird, name: string, defaults?: MutationParams): Untyped {
  const [state, setState] = React.useState<object>(IDLE)
  const latest = React.useRef({ defaults, calls: 0 }).current
  React.useEffect(() => void (latest.defaults = defaults))
  const methods = React.useMemo(() => {
    const method =
      (key: string, paramsAt: number) =>
      async (...args: Untyped[]) => {
        const call = ++latest.calls
        const show = (next: object): unknown => call === latest.calls && setState({ ...IDLE, ...next })
        args[paramsAt] = { ...latest.defaults, ...args[paramsAt] }
        show({ status: 'loading' })
        try {
          const data: unknown = await (figbird.store.service(name) as Untyped)[key](...args)
          show({ status: 'success', data })
          return data
        } catch (error) {
          show({ status: 'error', error })
          throw error
        }
      }
    return {
      create: method('create', 1),
      update: method('update', 2),
      patch: method('patch', 2),
      remove: method('remove', 1)
    }
  }, [figbird, name])
  return React.useMemo(() => ({ ...methods, ...state }), [methods, state])
}

/** A schema types the client's services. Without one, the client has its own types. */
type ClientOf<Definitions, A> = A extends { feathers: infer Client }
  ? [Definitions] extends [never]
    ? Client
    : TypedFeathersClient<Definitions> & Omit<Client, 'service'>
  : undefined

/** The hooks, with the types of a Figbird's services. They use the nearest provider's Figbird, and without a provider this one. */
export function createHooks<Definitions = never, A extends Adapter = Adapter>(
  figbird?: Figbird<Definitions, A>
): Hooks<Resolved<Definitions, A>, ClientOf<Definitions, A>> {
  const useRead = (
    serviceName: string,
    method: 'find' | 'get',
    params?: Params,
    resourceId?: Untyped
  ): Untyped => useQuery(useInstance(figbird as Untyped), { serviceName, method, params, resourceId })
  return {
    useFind: (name: string, params?: Params) => useRead(name, 'find', params),
    useGet: (name: string, id: unknown, params?: Params) => useRead(name, 'get', params, id),
    useSearch: (query: { collection: string }, config?: QueryConfig) =>
      useRead('search', 'find', { keepPreviousData: true, ...config, query, follows: query.collection }),
    useMutation: (name: string, params?: MutationParams) =>
      useWrites(useInstance(figbird as Untyped), name, params),
    useFeathers: () => useInstance(figbird as Untyped).adapter.feathers
  }
}

const untyped: Untyped = createHooks()

export const useFind: Hooks['useFind'] = untyped.useFind
export const useGet: Hooks['useGet'] = untyped.useGet
export const useMutation: Hooks['useMutation'] = untyped.useMutation
export const useSearch: Hooks['useSearch'] = untyped.useSearch
export const useFeathers: Hooks['useFeathers'] = untyped.useFeathers
