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

/** The steps of `a.0.b`, or of `a[0].b`. */
function dotted(path: string): string {
  return path.replace(/\[(\d+)\]/g, '.$1')
}

/** A relation from a map, such as the `relations` option of a service. */
export function named(name: string, given: Omit<PopulateObject, 'nameAs'>): PopulateObject {
  return { nameAs: name, ...given }
}

export function toRelation(given: PopulateObject, settings: HookSettings, hook: string): Relation {
  const fail = (problem: string): never => {
    throw new Error(`${hook} hook: ${problem}`)
  }
  const { service, nameAs, keyHere, keyThere, through } = given ?? {}
  if (!service || !nameAs) fail('Every relation needs `service` and `nameAs`')
  if ([nameAs, keyHere, keyThere].some((name) => name && typeof name !== 'string'))
    fail('`nameAs`, `keyHere` and `keyThere` each take the name of one field')
  if (typeof service !== 'string' && typeof service.find !== 'function')
    fail(`The \`service\` of '${nameAs}' must be a path, or have a \`find\` method`)
  if (Boolean(keyHere) !== Boolean(keyThere))
    fail(`'${nameAs}' needs both \`keyHere\` and \`keyThere\`, or neither`)
  if (keyHere && given.requestPerItem) fail(`'${nameAs}' can not have keys together with \`requestPerItem\``)
  if (!keyHere && (given.requestPerItem === false || !given.params))
    fail(`'${nameAs}' needs keys, or \`params\` for a request per item`)
  if (through && !(keyHere && through.service && through.keyHere && through.keyThere)) {
    fail(`'${nameAs}' needs keys of its own, and in \`through\` a \`service\`, \`keyHere\` and \`keyThere\``)
  }
  const [names, keys] = [dotted(nameAs).split('.'), keyHere ? dotted(keyHere).split('.') : []]
  if (names.includes('__proto__')) fail('`nameAs` can not hold __proto__')
  const shared = names.findIndex(
    (name, at) => name !== keys[at] || at === names.length - 1 || at === keys.length - 1
  )
  return {
    ...given,
    nameAs: dotted(nameAs),
    asArray: given.asArray ?? true,
    requestPerItem: !keyHere,
    catchOnError: given.catchOnError ?? settings.catchOnError,
    asCaller: given.asCaller ?? settings.asCaller,
    within: names.slice(0, shared),
    keyPath: keys.slice(shared),
    namePath: names.slice(shared)
  }
}
