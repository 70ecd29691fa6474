import * as Vue from 'vue'

export interface Paging {
  /** The first page is 1. */
  readonly currentPage: Vue.ComputedRef<number>
  readonly pageCount: Vue.ComputedRef<number>
  readonly canPrev: Vue.ComputedRef<boolean>
  readonly canNext: Vue.ComputedRef<boolean>
  toPage(page: number): void
  toStart(): void
  toEnd(): void
  prev(): void
  next(): void
}

/** Page numbers on top of `$limit` and `$skip`. */
export function usePaging(
  place: () => { total: number; limit: number; skip: number },
  skipTo: (skip: number, limit: number) => void
): Paging {
  const pageCount = Vue.computed(() =>
    Math.max(1, place().limit > 0 ? Math.ceil(place().total / place().limit) : 1)
  )
  const currentPage = Vue.computed(() =>
    place().limit > 0 ? Math.floor(place().skip / place().limit) + 1 : 1
  )
  const toPage = (page: number): void => {
    const { limit } = place()
    skipTo((Math.max(1, Math.min(Math.floor(page) || 1, pageCount.value)) - 1) * limit, limit)
  }
  return {
    ...{ currentPage, pageCount, toPage },
    canPrev: Vue.computed(() => currentPage.value > 1),
    canNext: Vue.computed(() => currentPage.value < pageCount.value),
    toStart: () => toPage(1),
    toEnd: () => toPage(pageCount.value),
    prev: () => toPage(currentPage.value - 1),
    next: () => toPage(currentPage.value + 1)
  }
}
