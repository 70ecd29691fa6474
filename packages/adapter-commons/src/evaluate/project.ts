import { isRow, own, type Row } from '../objects.js'
import type { Selection } from '../query/tree.js'

/** Selected names by level. A name without children is selected whole. */
type Tree = Map<string, Tree | undefined>

function toTree({ fields }: Selection): Tree {
  const root: Tree = new Map()
  for (const { key, path } of fields) {
    let level: Tree | undefined = root
    const steps = [key, ...path]
    for (const step of steps.slice(0, -1)) {
      if (level && !level.has(step)) level.set(step, new Map())
      level = level?.get(step)
    }
    level?.set(steps.at(-1)!, undefined)
  }
  return root
}

function pick(value: unknown, tree: Tree): unknown {
  if (Array.isArray(value))
    return value.map((member) => pick(member, tree)).filter((member) => member !== undefined)
  if (!isRow(value)) return undefined
  const picked: Row = {}
  for (const [key, children] of tree) {
    const member = children ? pick(own(value, key), children) : own(value, key)
    if (member !== undefined) picked[key] = member
  }
  return picked
}

function omit(value: unknown, tree: Tree): unknown {
  if (Array.isArray(value)) return value.map((member) => omit(member, tree))
  if (!isRow(value)) return value
  const rest = { ...value }
  for (const [key, children] of tree) {
    if (!children) delete rest[key]
    else if (Object.hasOwn(rest, key)) rest[key] = omit(rest[key], children)
  }
  return rest
}

/** Applies a query's `select` to records. It changes none of them, and shares the values that it keeps. */
export function project(records: Row[], select: Selection | undefined): Row[] {
  if (!select) return records
  const [tree, apply] = [toTree(select), select.keep ? pick : omit]
  return records.map((record) => apply(record, tree) as Row)
}
