// The component options `sync` and `feathers` of vue-feathers-sync.
import type { Row, Untyped } from '@rachis/adapter-commons/live'
import { listen } from '@rachis/client/internal'
import * as Vue from 'vue'
import { openServices, STORE, type Services } from '../store.js'
import { Syncer, type SyncerEvent, type SyncOptions } from './syncer.js'

export interface FeathersSyncOptions {
  feathers?: Untyped
  idField?: string
  driverOptions?: { feathers?: Untyped; idField?: string }
}

type Listener = (name: string, error?: Error) => void

function addSyncers(component: Untyped, services: Services): void {
  const listeners = new Set<[SyncerEvent, Listener]>()
  const syncers: Record<string, Syncer> = {}
  const define = (name: string, get: () => unknown): unknown =>
    Object.defineProperty(component, name, { get, configurable: true })

  for (const [name, given] of Object.entries<SyncOptions | string>(component.$options.sync)) {
    const options = typeof given === 'string' ? { service: given } : given
    const { service: path, idField } = options
    if (idField) services.settings[path] = { idField, ...services.settings[path] }
    syncers[name] = new Syncer(options, services.service(path), (event, error) => {
      for (const [wanted, listener] of listeners) if (wanted === event) listener.call(component, name, error)
    })
    define(name, () => syncers[name]!.value)
  }

  const all = Object.values(syncers)
  const syncerFor = (target: unknown): Syncer => {
    const syncer =
      typeof target === 'string'
        ? syncers[target]
        : (all.find(({ value }) => value === target) ?? all.find((one) => one.has(target)))
    if (!syncer)
      throw new TypeError("The first argument takes one of the component's synced values, or its name")
    return syncer
  }
  const members: Row = {
    $syncers: syncers,
    $create: (target: unknown, data: unknown, params?: Row) =>
      syncerFor(target).write('create', [data], params),
    $update: (target: unknown, id: unknown, data: unknown, params?: Row) =>
      syncerFor(target).write('update', [id, data], params),
    $patch: (target: unknown, id: unknown, data: unknown, params?: Row) =>
      syncerFor(target).write('patch', [id, data], params),
    $remove: (target: unknown, id: unknown, params?: Row) => syncerFor(target).write('remove', [id], params),
    $put: (target: Untyped, data: unknown, params?: Row) =>
      syncerFor(target).put(typeof target === 'string' ? syncerFor(target).value : target, data, params),
    $onSyncer(...entry: [SyncerEvent, Listener]) {
      listeners.add(entry)
      return () => void listeners.delete(entry)
    }
  }
  for (const [name, member] of Object.entries(members)) define(name, () => member)
  define('$loadingSyncers', () => all.some(({ loading }) => loading))
  define('$savingSyncers', () => all.some(({ saving }) => saving))
}

/** The Vue plugin for code that was written for vue-feathers-sync. It uses the app's store, if one was installed before it. */
export const feathersSync: Vue.ObjectPlugin<[FeathersSyncOptions?]> = {
  install(app, options = {}) {
    const { feathers, idField } = { ...options, ...options.driverOptions }
    const installed = app.runWithContext(() => Vue.inject<Services | null>(STORE, null))
    if (!installed && !feathers) throw new TypeError("feathersSync needs the option 'feathers'")
    const services = installed ?? openServices(feathers, { idField })
    const { client } = services
    Object.assign(app.config.globalProperties, {
      $feathers: client,
      $services: new Proxy(
        {},
        {
          get: (_target, path) =>
            typeof path === 'string' && !path.startsWith('__v_') ? client.service(path) : undefined
        }
      )
    })
    app.mixin({
      beforeCreate() {
        if (this.$options.sync) addSyncers(this, services)
      },
      created() {
        if (this.$options.sync) for (const syncer of Object.values<Syncer>(this.$syncers)) syncer.start(this)
      },
      // It does not run on a server, where nothing would end the listening.
      beforeMount() {
        for (const [path, handlers] of Object.entries<Record<string, Untyped>>(this.$options.feathers ?? {}))
          for (const [event, handler] of Object.entries(handlers))
            Vue.onScopeDispose(listen(client.service(path), event, handler.bind(this)))
      }
    })
  }
}
