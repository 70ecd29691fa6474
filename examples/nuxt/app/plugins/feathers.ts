// A client and a store for each request on the server, and one of each in the browser.
import authentication from '@feathersjs/authentication-client'
import { feathers } from '@feathersjs/feathers'
import rest from '@feathersjs/rest-client'
import socketio from '@feathersjs/socketio-client'
import { createFeathersStore, reduceInstance } from 'rachis/vue'
import { io } from 'socket.io-client'

/** These packages are CommonJS, whose default export Node and bundlers find in different places. */
const main = <T>(module: T): T => (module as { default?: T }).default ?? module

export default defineNuxtPlugin({
  // Before Nuxt revives its payload, which may have instances in it.
  order: -40,
  setup(nuxt) {
    const { api } = useRuntimeConfig().public
    const token = useCookie<string | null>('token', { sameSite: 'lax' })
    const storage = {
      getItem: () => token.value,
      setItem: (_key: string, value: string) => void (token.value = value),
      removeItem: () => void (token.value = null)
    }

    const client = feathers()
    client.configure(
      import.meta.server
        ? main(rest)(api).fetch(fetch)
        : main(socketio)(io(api, { transports: ['websocket'] }))
    )
    if (import.meta.client) client.configure(main(authentication)({ storage }))

    const visitor = {
      headers: { authorization: `Bearer ${token.value}` },
      authentication: { strategy: 'jwt', accessToken: token.value }
    }
    const store = createFeathersStore(client, {
      params: import.meta.server && token.value ? visitor : {},
      services: {
        todos: {
          instanceDefaults: () => ({ title: '', notes: '', tagIds: [] }),
          relations: { tags: { service: 'tags', keyHere: 'tagIds', keyThere: 'id' } }
        }
      }
    })
    nuxt.vueApp.use(store)

    definePayloadReducer('Instance', reduceInstance)
    definePayloadReviver('Instance', store.reviveInstance)
    nuxt.hook('app:rendered', () => {
      nuxt.payload.feathers = store.dehydrate()
      store.close()
    })
    nuxt.hook('app:created', () => {
      if (nuxt.payload.feathers) store.hydrate(nuxt.payload.feathers as string)
      // Calls wait for this login, so the visitor can edit at once.
      if (import.meta.client && token.value) client.reAuthenticate().catch(() => void navigateTo('/login'))
    })
    return { provide: { client, store, token } }
  }
})
