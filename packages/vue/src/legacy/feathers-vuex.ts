// The set-up of feathers-vuex, on top of the store. Vuex is never imported: its store is handed in.
import type { Untyped } from '@rachis/adapter-commons/live'
import { EVENTS } from '@rachis/client/internal'
import * as Vue from 'vue'
import { createFeathersStore } from '../plugin.js'
import type { Model } from '../records/model.js'
import type { Services } from '../store.js'
import type { FeathersStore, FeathersStoreOptions, RecordOptions } from '../types.js'
import { authModule, type AuthPluginOptions } from './auth-module.js'
import { BaseModel, registrations } from './base-model.js'
import { extendModule, serviceModule, type Module } from './service-module.js'

/** What can be set for all services, or for one. */
interface CommonOptions {
  tempIdField?: string
  /** `'short'`, the default, names a module by the last part of its path. */
  nameStyle?: 'short' | 'path'
  enableEvents?: boolean
  /** An event adds an updated record that the store does not have. */
  addOnUpsert?: boolean
  /** A `find` without pages removes all other records from the store. */
  autoRemove?: boolean
  /** An event or a reply replaces the record, and is not merged into it. */
  replaceItems?: boolean
  /** `save` uses `update`. */
  preferUpdate?: boolean
  skipRequestIfExists?: boolean
  /** These five have no effect. */
  whitelist?: readonly string[]
  keepCopiesInStore?: boolean
  debug?: boolean
  debounceEventsTime?: number
  debounceEventsMaxWait?: number
}

export interface FeathersVuexOptions extends FeathersStoreOptions, CommonOptions {
  /** The key of `models`. The default is `'api'`. */
  serverAlias?: string
}

export interface ServicePluginOptions extends RecordOptions, CommonOptions, Partial<Module> {
  Model?: typeof BaseModel
  service?: Untyped
  servicePath?: string
  namespace?: string
  modelName?: string
  extend?(context: { store: Untyped; module: Module }): Partial<Module> | void
}

export interface FeathersVuex {
  BaseModel: typeof BaseModel
  /** The model classes, by `serverAlias` and `modelName`. */
  models: Untyped
  clients: { byAlias: Record<string, Untyped> }
  makeServicePlugin(options: ServicePluginOptions): (vuex: Untyped) => void
  makeAuthPlugin(options?: AuthPluginOptions): (vuex: Untyped) => void
  /** The Vue plugin. It installs the store, the components and `$FeathersVuex`. */
  FeathersVuex: Vue.ObjectPlugin<[{ components?: boolean }?]>
  /** The store behind the modules, for server rendering and for newer code. */
  store: FeathersStore
}

/** The model classes of the latest `feathersVuex` for each alias. On a server, use the `models` that each call returns. */
export const models: Untyped = {}

const DEFAULTS = {
  serverAlias: 'api',
  idField: 'id',
  tempIdField: '__id',
  enableEvents: true,
  paramsForServer: ['$populateParams'],
  whitelist: [],
  autoRemove: false,
  replaceItems: false
}

function pathOf(client: Untyped, { service, servicePath }: ServicePluginOptions): string {
  const path =
    servicePath ||
    service?.path ||
    service?.name ||
    Object.keys(client.services).find((key) => client.services[key] === service)
  if (!path) throw new TypeError("makeServicePlugin needs a 'service' or a 'servicePath'")
  return path.replace(/^\/+|\/+$/g, '')
}

/** Registers the store of `rachis/vue` as Vuex 4 modules, for code that was written for feathers-vuex. */
export function feathersVuex(client: Untyped, given: FeathersVuexOptions = {}): FeathersVuex {
  const store = createFeathersStore(client, given)
  const services = store as unknown as Services
  const { serverAlias = DEFAULTS.serverAlias } = given
  const classes: Untyped = (models[serverAlias] = { byServicePath: {} })
  const ownModels = Object.assign(Object.create(models), { [serverAlias]: classes })

  function makeServicePlugin(own: ServicePluginOptions): (vuex: Untyped) => void {
    const path = pathOf(client, own)
    const Class = own.Model ?? class extends BaseModel {}
    const options = { ...DEFAULTS, ...given, modelName: Class.modelName ?? path, ...own }
    const namespace = own.namespace ?? (options.nameStyle === 'path' ? path : path.split('/').at(-1)!)
    const context = { model: Class, models: ownModels, store: undefined }
    services.aliases.set(namespace, path)
    services.settings[path] = {
      instanceDefaults: Class.instanceDefaults.bind(Class),
      setupInstance: Class.setupInstance.bind(Class),
      ...services.settings[path],
      ...{ ...options, idField: own.idField ?? given.idField, Model: Class, context },
      ...(!options.enableEvents && {
        handleEvents: Object.fromEntries(EVENTS.map((name) => [name, () => false]))
      })
    }
    Object.defineProperty(Class.prototype, options.tempIdField, {
      configurable: true,
      get(this: Model) {
        return this.tempId
      }
    })
    classes[options.modelName] = classes.byServicePath[path] = client.service(path).FeathersVuexModel = Class

    return (vuex) => {
      const service = services.service(path)
      const registration = {
        service,
        store: vuex,
        namespace,
        models: ownModels,
        copies: Vue.shallowReactive<Untyped>({})
      }
      const { onClear } = service.collection
      service.collection.onClear = () => {
        onClear?.()
        for (const key of Object.keys(registration.copies)) delete registration.copies[key]
      }
      registrations.set(Class, registration)
      context.store = vuex
      const module = serviceModule(registration, options)
      extendModule(module, own)
      extendModule(module, own.extend?.({ store: vuex, module }) ?? {})
      vuex.registerModule(namespace, { namespaced: true, ...module })
    }
  }

  function makeAuthPlugin(options: AuthPluginOptions = {}): (vuex: Untyped) => void {
    if (typeof client.authenticate !== 'function')
      throw new TypeError('makeAuthPlugin needs a client with authentication')
    return (vuex) => {
      const [module, { namespace = 'auth' }] = [authModule(services, options), options]
      extendModule(module, options)
      vuex.registerModule(namespace, { namespaced: true, ...module })
      client.on('logout', () => vuex.commit(`${namespace}/logout`))
    }
  }

  const install = (app: Vue.App, options?: object): void => {
    app.use(store as Untyped, options)
    app.config.globalProperties.$FeathersVuex = ownModels
  }
  return {
    BaseModel,
    models: ownModels,
    clients: { byAlias: { [serverAlias]: client } },
    makeServicePlugin,
    makeAuthPlugin,
    FeathersVuex: { install },
    store
  }
}
