import type { HookSettings, PopulateObject } from './types.js'

/** A relation that has been checked, with its defaults filled in and its paths split. */
export interface Relation extends PopulateObject {
  readonly asArray: boolean
  readonly requestPerItem: boolean
  /** The path that `keyHere` and `nameAs` share. In an embedded array there, each member is populated by itself. */
  readonly within: readonly string[]
  readonly keyPath: readonly string[]
  readonly namePath: readonly string[]
}

export function toRelation(given: PopulateObject, settings: HookSettings, hook: string): Relation {
  const fail = (problem: string): never => {
    throw new Error(`${hook} hook: ${problem}`)
  }
  const { service, nameAs, keyHere, keyThere, through } = given ?? {}
  if (!service || !nameAs) fail('Every relation needs `service` and `nameAs`')
  if (Boolean(keyHere) !== Boolean(keyThere))
    fail(`'${nameAs}' needs both \`keyHere\` and \`keyThere\`, or neither`)
  if (keyHere && given.requestPerItem) fail(`'${nameAs}' can not have keys together with \`requestPerItem\``)
  if (!keyHere && (given.requestPerItem === false || !given.params))
    fail(`'${nameAs}' needs keys, or \`params\` for a request per item`)
  if (through && !(keyHere && through.service && through.keyHere && through.keyThere)) {
    fail(`'${nameAs}' needs keys of its own, and in \`through\` a \`service\`, \`keyHere\` and \`keyThere\``)
  }
  const [names, keys] = [nameAs.split('.'), keyHere?.split('.') ?? []]
  if (names.includes('__proto__')) fail('`nameAs` can not hold __proto__')
  const shared = names.findIndex(
    (name, at) => name !== keys[at] || at === names.length - 1 || at === keys.length - 1
  )
  return {
    ...given,
    asArray: given.asArray ?? true,
    requestPerItem: !keyHere,
    catchOnError: given.catchOnError ?? settings.catchOnError,
    asCaller: given.asCaller ?? settings.asCaller,
    within: names.slice(0, shared),
    keyPath: keys.slice(shared),
    namePath: names.slice(shared)
  }
}
