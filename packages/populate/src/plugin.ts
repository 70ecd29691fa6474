import { isRow, type Untyped } from '@rachis/adapter-commons/kit'
import type {
  GraphPopulateHooksObject,
  GraphPopulateParams,
  InitOptions,
  PopulateParams,
  SingleGraphPopulateParams
} from './types.js'

const METHODS = ['all', 'find', 'get', 'create', 'update', 'patch', 'remove']

/** Steps that build the params of related calls, before and after a relation's own. */
export class ParamsHooks {
  private readonly registered: { type: string; method: string; step: SingleGraphPopulateParams }[] = []

  hooks(given: GraphPopulateHooksObject): this {
    for (const [type, hooks] of Object.entries(given)) {
      if (type !== 'before' && type !== 'after') throw new Error(`'${type}' is not a valid hook type`)
      const byMethod: Record<string, unknown> =
        isRow(hooks) && Object.keys(hooks).some((key) => METHODS.includes(key)) ? hooks : { all: hooks }
      for (const method of METHODS) {
        for (const step of [(byMethod[method] ?? []) as GraphPopulateParams].flat())
          this.registered.push({ type, method, step })
      }
    }
    return this
  }

  /** @param method The method of the call that is being populated. */
  stepsFor(type: 'before' | 'after', method: string): SingleGraphPopulateParams[] {
    return this.registered
      .filter((hook) => hook.type === type && [method, 'all'].includes(hook.method))
      .map(({ step }) => step)
  }
}

/** `app.graphPopulate`. */
export class GraphPopulateApplication extends ParamsHooks {
  constructor(readonly options: InitOptions = {}) {
    super()
  }

  get allowUnnamedQueryForExternal(): boolean | undefined {
    return this.options.allowUnnamedQueryForExternal
  }
}

/** Adds `graphPopulate.hooks()` to the app and to each of its services, those registered earlier included. */
export function plugin(options?: InitOptions): (app: Untyped) => void {
  return (app) => {
    const mixin = (service: Untyped): void => void (service.graphPopulate ??= new ParamsHooks())
    app.graphPopulate = new GraphPopulateApplication(options)
    Object.values(app.services).forEach(mixin)
    app.mixins.push(mixin)
  }
}

/* eslint-disable @typescript-eslint/no-unused-vars -- each must list the same parameters as the original */
declare module '@feathersjs/feathers/lib/declarations.js' {
  interface Application<Services, Settings> {
    graphPopulate: GraphPopulateApplication
  }
  interface ServiceAddons<A, S> {
    graphPopulate: ParamsHooks
  }
  interface Params<Q> {
    $populateParams?: PopulateParams
  }
}
