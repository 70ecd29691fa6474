import * as Vue from 'vue'
import { usePaging, type Paging } from '../paging.js'
import type { QueryInfo } from '../types.js'
import { renderless, type Renderless } from './renderless.js'

export interface PageParams {
  $limit: number
  $skip: number
}

export const FeathersVuexPagination: Renderless<
  {
    modelValue?: PageParams
    value?: PageParams
    latestQuery?: QueryInfo | null
    'onUpdate:modelValue'?(value: PageParams): void
    onInput?(value: PageParams): void
  },
  Vue.ShallowUnwrapRef<Paging>
> = renderless(
  'FeathersVuexPagination',
  { modelValue: Object, value: Object, latestQuery: Object },
  (props, { emit }) => {
    const given = (): Partial<PageParams> => props.modelValue ?? props.value ?? {}
    const paging = usePaging(
      () => {
        const { total = 0, limit = 0 } = props.latestQuery?.response ?? {}
        return { total, limit: Number(given().$limit ?? limit), skip: Number(given().$skip ?? 0) }
      },
      ($skip, $limit) =>
        ['update:modelValue', 'input'].forEach((event) => emit(event, { ...given(), $limit, $skip }))
    )
    return () => ({ ...Vue.proxyRefs(paging) })
  },
  ['update:modelValue', 'input']
)
