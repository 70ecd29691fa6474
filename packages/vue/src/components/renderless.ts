import type { Untyped } from '@rachis/adapter-commons/live'
import * as Vue from 'vue'

/** A component that only gives its default slot some data. */
export type Renderless<Props, Scope> = Vue.DefineSetupFnComponent<
  Props & Record<never, never>,
  Record<never, never>,
  Vue.SlotsType<{ default: Scope }>
>

/** @param setup Gives the function that makes the slot's data. */
export function renderless(
  name: string,
  props: object,
  setup: (props: Untyped, context: Vue.SetupContext) => () => object,
  emits?: string[]
): Untyped {
  return {
    ...{ name, props, emits, inheritAttrs: false },
    setup(given: Untyped, context: Vue.SetupContext) {
      const scope = setup(given, context)
      return () => {
        const data = scope()
        return context.slots.default?.(given.editScope?.(data) ?? data)
      }
    }
  }
}
