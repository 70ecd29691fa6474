import { copyOf, isRow, isSame, own, type Row } from '@rachis/adapter-commons/live'
import * as Vue from 'vue'

/** A record's own data, without accessors. A key that would replace a prototype is left out. */
export function fieldsOf(record: object): Row {
  const descriptors = Object.getOwnPropertyDescriptors(Vue.toRaw(record))
  const isData = (name: string): boolean => name !== '__proto__' && 'value' in descriptors[name]!
  return Object.fromEntries(
    Object.keys(record)
      .filter(isData)
      .map((name) => [name, (record as Row)[name]])
  )
}

/** Makes in `target` the changes that lead from `before` to `after`, except where it has a change of its own. */
export function merge(target: Row, before: Row, after: Row): void {
  // Reading through the proxy would make the running effect depend on the record.
  const raw = Vue.toRaw(target)
  for (const name of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [mine, old, next] = [own(raw, name), own(before, name), own(after, name)]
    if (name === '__proto__' || isSame(old, next) || isSame(mine, next)) continue
    if (isRow(mine) && isRow(old) && isRow(next)) merge(Vue.reactive(mine), old, next)
    else if (!isSame(mine, old)) continue
    else if (next === undefined) delete target[name]
    else target[name] = copyOf(next)
  }
}

/** Makes `target` equal to `source`, and touches only what differs. */
export function overwrite(target: Row, source: Row): void {
  merge(target, copyOf(fieldsOf(Vue.toRaw(target))) as Row, source)
}

/** The fields that differ from `base`. One that is gone has `null`, as JSON cannot send `undefined`. */
export function changesOf(record: Row, base: Row): Row {
  const names = [...new Set([...Object.keys(base), ...Object.keys(record)])]
  const changed = names.filter((name) => !isSame(own(record, name) ?? null, own(base, name) ?? null))
  return Object.fromEntries(changed.map((name) => [name, own(record, name) ?? null]))
}
