import { isRow, isSame, type Row, type Untyped } from '@rachis/adapter-commons/live'
import * as Vue from 'vue'
import { changesIn, Model, stateOf, type SaveParams } from '../records/model.js'
import type { Instance } from '../types.js'
import { renderless, type Renderless } from './renderless.js'

const ITEM = { type: Object, required: true }

/** A record may have a field with the name of a method, such as `commit`. */
const methods = Model.prototype

function cloneOf(item: unknown): Model {
  if (!stateOf(item)) throw new TypeError("The prop 'item' takes an instance from the store")
  return methods.clone.call(item)
}

export const FeathersVuexFormWrapper: Renderless<
  { item: Model; eager?: boolean; watch?: boolean },
  {
    clone: Instance
    isDirty: boolean
    isNew: boolean
    save(params?: SaveParams | Event): Promise<Instance>
    remove(): Promise<Instance>
    reset(): void
  }
> = renderless(
  'FeathersVuexFormWrapper',
  { item: ITEM, eager: { type: Boolean, default: true }, watch: { type: Boolean, default: true } },
  (props) => {
    const clone = Vue.shallowRef(cloneOf(props.item))
    Vue.watch(
      () => props.item,
      (item) => props.watch && (clone.value = cloneOf(item))
    )
    const actions = {
      save: (params?: unknown) =>
        clone.value.save({ optimistic: props.eager && !clone.value.isTemp, ...(isRow(params) && params) }),
      remove: () => clone.value.remove(),
      reset: () => void methods.reset.call(clone.value)
    }
    return () => ({ ...actions, clone: clone.value, isDirty: clone.value.isDirty, isNew: clone.value.isTemp })
  }
)

export interface Edit {
  event: Event
  clone: Instance
  prop: string
  /** The fields that have changed. */
  data: Record<string, Untyped>
}

export const FeathersVuexInputWrapper: Renderless<
  { item: Model; prop: string; debounce?: number },
  {
    current: Instance
    clone: Instance | null
    prop: string
    createClone(): void
    handler(event: Event, callback: (edit: Edit) => unknown): unknown
  }
> = renderless(
  'FeathersVuexInputWrapper',
  { item: ITEM, prop: { type: String, required: true }, debounce: { type: Number, default: 0 } },
  (props) => {
    const clone = Vue.shallowRef<Model | null>(null)
    let [timer, starts]: [Untyped, number] = [undefined, 0]
    Vue.watch(
      () => props.item,
      () => (clone.value = null)
    )

    const createClone = (): void => {
      starts++
      clone.value ??= cloneOf(props.item)
    }
    const finish = async (
      event: Event,
      callback: (edit: Edit) => unknown,
      edited: Model,
      start: number
    ): Promise<void> => {
      const data = changesIn(edited)
      await callback({ event, clone: edited, prop: props.prop, data })
      // The clone stays after a failure, and while the user is editing again.
      if (clone.value === edited && start === starts && !isEditedSince(edited, data)) clone.value = null
    }
    const handler = (event: Event, callback: (edit: Edit) => unknown): unknown => {
      const run = finish.bind(undefined, event, callback, clone.value ?? cloneOf(props.item), starts)
      clearTimeout(timer)
      return props.debounce > 0 ? void (timer = setTimeout(run, props.debounce)) : run()
    }
    return () => ({
      current: clone.value ?? props.item,
      clone: clone.value,
      prop: props.prop,
      createClone,
      handler
    })
  }
)

function isEditedSince(clone: Model, handedOver: Row): boolean {
  return Object.entries(changesIn(clone)).some(([name, value]) => !isSame(value, handedOver[name]))
}
