import type { Untyped } from '@rachis/adapter-commons/live'
import * as Vue from 'vue'
import type { Services } from '../store.js'
import { withViews, type Module } from './service-module.js'

export interface AuthPluginOptions extends Partial<Module> {
  /** The path of the service to which the user belongs. With it, `user` is a live instance. */
  userService?: string
  /** The key of the login's result that has the user. The default is `'user'`. */
  responseEntityField?: string
  /** The default is `'auth'`. */
  namespace?: string
}

export function authModule(
  services: Services,
  { userService, responseEntityField = 'user' }: AuthPluginOptions
): Module {
  const { client } = services
  const data = { accessToken: null, payload: null, errorOnAuthenticate: null, errorOnLogout: null }
  const flags = { isAuthenticatePending: false, isLogoutPending: false }
  // An instance changes by itself, so the state has only its id.
  const state: Untyped = {
    ...data,
    ...flags,
    userId: null,
    plainUser: null,
    userService,
    responseEntityField
  }
  const setting = (name: string, fixed?: unknown) => (own: Untyped, value: unknown) =>
    void (own[name] = fixed === undefined ? value : fixed)
  const tracked =
    (name: string, run: (context: Untyped, payload: unknown) => Promise<unknown>) =>
    async (context: Untyped, payload: unknown) => {
      const { commit } = context
      commit(`set${name}Pending`)
      commit(`clear${name}Error`)
      try {
        return await run(context, payload)
      } catch (error) {
        commit(`set${name}Error`, error)
        throw error
      } finally {
        commit(`unset${name}Pending`)
      }
    }
  const user = (): unknown => {
    const { userId, plainUser } = Vue.reactive(state)
    return userService ? services.service(userService).getFromStore(userId) : plainUser
  }

  return {
    state: withViews(state, { user }),
    getters: { user, isAuthenticated: () => Boolean(user()) },
    mutations: {
      setAccessToken: setting('accessToken'),
      setPayload: setting('payload'),
      setUser(own: Untyped, record: object | null) {
        if (!userService) return void (own.plainUser = record)
        const users = services.service(userService)
        own.userId = record && users.idOf(users.addToStore(record))
      },
      logout: (own: Untyped) =>
        void Object.assign(own, { accessToken: null, payload: null, userId: null, plainUser: null }),
      ...Object.assign(
        {},
        ...['Authenticate', 'Logout'].map((name) => ({
          [`set${name}Pending`]: setting(`is${name}Pending`, true),
          [`unset${name}Pending`]: setting(`is${name}Pending`, false),
          [`set${name}Error`]: setting(`errorOn${name}`),
          [`clear${name}Error`]: setting(`errorOn${name}`, null)
        }))
      )
    },
    actions: {
      authenticate: tracked('Authenticate', async ({ dispatch }, credentials) =>
        dispatch('responseHandler', await client.authenticate(credentials))
      ),
      responseHandler({ commit }: Untyped, response: Untyped) {
        commit('setAccessToken', response.accessToken)
        commit('setPayload', response.authentication?.payload ?? null)
        commit('setUser', response[responseEntityField] ?? null)
        return response
      },
      logout: tracked('Logout', ({ commit }) => client.logout().finally(() => commit('logout')))
    }
  }
}
