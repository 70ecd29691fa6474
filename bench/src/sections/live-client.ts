// What an event costs a client, without the network.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { feathers } from '@feathersjs/feathers'
import { BTreeIndex, createCollection, createLiveQueryCollection, eq } from '@tanstack/db'
import { createStore } from 'rachis/client'
import { MemoryService } from 'rachis/memory'
import { rx } from 'rachis/rx'
import { requireUntyped, type Untyped } from '../engines/engine.js'
import { figure, perSecond, withSpread } from '../format.js'
import { heapMb, race, ratioOf, type Call } from '../measure.js'

interface Task {
  id: number
  list: number
  rank: number
  title: string
  version: number
}

interface Scene {
  readonly lists: number
  readonly perList: number
  readonly pageSize: number | undefined
  /** A new version of a record that is on screen. */
  change(task: Task, count: number): Task
}

/** Watches every list, and returns a function that takes an event and resolves to that record's list as shown. */
type Subject = (tasks: Task[], scene: Scene) => Promise<(task: Task) => Promise<readonly Task[]>>

const SETTLE_MS = 500
const listsOf = ({ lists }: Scene): number[] => Array.from({ length: lists }, (_, list) => list)
const paramsOf = (list: number) => ({ query: { list, $sort: { rank: 1 } } })

function appWith(tasks: Task[], { pageSize }: Scene, plugin: Untyped = () => undefined) {
  const store = Object.fromEntries(tasks.map((task) => [task.id, task]))
  const paginate = pageSize ? { default: pageSize } : false
  const app = feathers<Record<string, Untyped>>().configure(plugin)
  const service = app.use('tasks', new MemoryService({ store, paginate, indexes: ['list'] })).service('tasks')
  const counted = { requests: 0 }
  service.hooks({ before: { find: [() => void counted.requests++] } })
  return { app, service, counted }
}

function byEvents(
  plugin: Untyped,
  watcher: (app: Untyped) => (list: number, show: (tasks: Task[]) => void) => void
): Subject {
  return async (tasks, scene) => {
    const { app, service, counted } = appWith(tasks, scene, plugin)
    const [watch, shown] = [watcher(app), [] as Task[][]]
    for (const list of listsOf(scene)) watch(list, (rows) => (shown[list] = rows))
    while (counted.requests < scene.lists) await sleep(10)
    await sleep(SETTLE_MS)
    await sleep(SETTLE_MS)
    return async (task) => {
      assert.equal(counted.requests, scene.lists)
      service.emit('patched', task)
      await Promise.resolve()
      return shown[task.list]!
    }
  }
}

const byWatch = (plugin: Untyped): Subject =>
  byEvents(
    plugin,
    (app) => (list, show) =>
      app
        .service('tasks')
        .watch()
        .find(paramsOf(list))
        .subscribe((result: Untyped) => show(result.data ?? result))
  )

const tanstack: Subject = async (tasks, scene) => {
  let writer: Untyped
  const write = (type: string, values: Task[]): void => {
    writer.begin()
    for (const value of values) writer.write({ type, value })
    writer.commit()
  }
  const sync = (given: Untyped): void => {
    writer = given
    write('insert', tasks)
    given.markReady()
  }
  const all = createCollection<Task>({ getKey: ({ id }) => id, startSync: true, sync: { sync } })
  all.createIndex(({ list }) => list, { indexType: BTreeIndex })
  all.createIndex(({ rank }) => rank, { indexType: BTreeIndex })
  const queries = listsOf(scene).map((list) =>
    createLiveQueryCollection((query) => {
      const sorted = query
        .from({ task: all })
        .where(({ task }) => eq(task.list, list))
        .orderBy(({ task }) => task.rank)
      return scene.pageSize ? sorted.limit(scene.pageSize) : sorted
    })
  )
  for (const query of queries) {
    query.subscribeChanges(() => undefined)
    await query.preload()
  }
  return async (task) => {
    write('update', [task])
    await Promise.resolve()
    return queries[task.list]!.toArray as Task[]
  }
}

const SUBJECTS = {
  store: byEvents(undefined, (app) => {
    const tasks = createStore(app, { versionField: 'version', batchFor: 0 }).service('tasks')
    return (list, show) => tasks.find(paramsOf(list)).subscribe(({ data }) => show(data as Task[]))
  }),
  rx: byWatch(rx({ idField: 'id', versionField: 'version' })),
  reactive: byWatch(requireUntyped('feathers-reactive').rx({ idField: 'id' })),
  tanstack
}

const SCENES: Record<string, Scene> = {
  'An edit, with 1,000 live pages': {
    lists: 1000,
    perList: 25,
    pageSize: 20,
    change: (task, count) => ({ ...task, title: `edit ${count}` })
  },
  'A move in a sorted list of 10,000': {
    lists: 1,
    perList: 10_000,
    pageSize: undefined,
    change: (task, count) => ({ ...task, rank: ((count * 7919) % 10_000) + 1 / (count + 2) })
  }
}

function tasksOf({ lists, perList }: Scene): Task[] {
  return Array.from({ length: lists * perList }, (_, id) => ({
    id,
    list: id % lists,
    rank: Math.floor(id / lists),
    title: `task ${id}`,
    version: 0
  }))
}

export async function measureEvents(): Promise<string[][]> {
  const rows: string[][] = []
  for (const [title, scene] of Object.entries(SCENES)) {
    const calls: Partial<Record<keyof typeof SUBJECTS, Call>> = {}
    const firstLists: string[] = []
    for (const [name, subject] of Object.entries(SUBJECTS)) {
      const tasks = tasksOf(scene)
      const apply = await subject(tasks, scene)
      const onScreen = scene.lists * (scene.pageSize ?? scene.perList)
      let version = 0
      const call = (count: number) =>
        apply({ ...scene.change(tasks[(count * 31) % onScreen]!, ++version), version })
      firstLists.push(JSON.stringify((await call(1)).map(({ id, title, rank }) => [id, title, rank])))
      calls[name as 'store'] = call
    }
    assert.equal(new Set(firstLists).size, 1)
    const rates = await race(calls)
    for (const [ours, name] of [
      ['store', '`rachis/client`'],
      ['rx', '`rachis/rx`']
    ] as const) {
      const ratios = [rates.reactive, rates.tanstack].map((theirs) =>
        withSpread(ratioOf(rates[ours], theirs))
      )
      rows.push([title, name, ...ratios, perSecond(rates[ours])])
    }
  }
  return rows
}

/** The heap after each quarter of a million events, which create, edit and remove ever new records. */
export async function measureHeap(): Promise<string[]> {
  const scene: Scene = { lists: 100, perList: 25, pageSize: 20, change: (task) => task }
  const { app, service } = appWith(tasksOf(scene), scene)
  const tasks = createStore(app).service('tasks')
  for (const list of listsOf(scene)) tasks.find(paramsOf(list)).subscribe(() => undefined)
  const heaps: string[] = []
  for (let count = 0; count <= 1_000_000; count++) {
    const id = 1e6 + Math.floor(count / 4)
    const name = ['created', 'patched', 'patched', 'removed'][count % 4]!
    service.emit(name, { id, list: id % scene.lists, rank: -id, title: `edit ${count}`, version: count })
    if (count % 1000 === 0) await sleep(1)
    if (count % 250_000 !== 0) continue
    await sleep(SETTLE_MS)
    globalThis.gc!()
    heaps.push(`${figure(heapMb())} MB`)
  }
  return heaps
}
