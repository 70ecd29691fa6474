import type { Untyped } from '@rachis/adapter-commons/live'
import type { App } from 'vue'
import { FeathersVuexFormWrapper, FeathersVuexInputWrapper } from './components/forms.js'
import { FeathersVuexPagination } from './components/pagination.js'
import { FeathersVuexCount, FeathersVuexFind, FeathersVuexGet } from './components/queries.js'
import { openServices, STORE } from './store.js'
import type { FeathersStore, FeathersStoreOptions } from './types.js'

const COMPONENTS = {
  FeathersVuexFind,
  FeathersVuexGet,
  FeathersVuexCount,
  FeathersVuexPagination,
  FeathersVuexFormWrapper,
  FeathersVuexInputWrapper
}

/**
 * Makes the store of a Vue app, for `app.use`. Configure the client's transport and authentication first. On a server,
 * make one for each request.
 */
export function createFeathersStore<Services = Untyped>(
  client: { readonly services?: Services; service(path: never): unknown },
  options: FeathersStoreOptions = {}
): FeathersStore<Services> {
  const store = Object.assign(openServices(client, options), {
    install(app: App, { components = options.components } = {}): void {
      app.provide(STORE, store)
      if (components !== false)
        for (const [name, component] of Object.entries(COMPONENTS)) app.component(name, component)
    }
  })
  return store as Untyped
}

declare module 'vue' {
  interface GlobalComponents {
    FeathersVuexFind: typeof FeathersVuexFind
    FeathersVuexGet: typeof FeathersVuexGet
    FeathersVuexCount: typeof FeathersVuexCount
    FeathersVuexPagination: typeof FeathersVuexPagination
    FeathersVuexFormWrapper: typeof FeathersVuexFormWrapper
    FeathersVuexInputWrapper: typeof FeathersVuexInputWrapper
  }
}
