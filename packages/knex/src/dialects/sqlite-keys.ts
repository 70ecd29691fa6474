// SQLite keeps JSON as text, in which an object may repeat a key. It goes by the first value, and a record shows the last.
import { isIndex } from '@rachis/adapter-commons/kit'
import { combine, constant, sql, type Part, type Sql } from '../compile/sql.js'

interface Step {
  readonly key: string
  /** The SQLite paths of the object, and of the key within that. */
  readonly parent: string
  readonly own: string
}

/** Beyond this many, the steps are not tested one by one, to keep the statement small. */
const MAX_TESTS = 8

/** Every key on the way, after its parents. Digits may be an index or a key. */
function stepsOf([key, ...rest]: readonly string[], parent = '$'): Step[] {
  if (key === undefined) return []
  const member = `.${JSON.stringify(key)}`
  return [
    { key, parent, own: `$${member}` },
    ...stepsOf(rest, parent + member),
    ...(isIndex(key) ? stepsOf(rest, `${parent}[${key}]`) : [])
  ]
}

const repeats = (json: Part, path: Part): Sql => sql`json_remove(${json}, ${path}) -> ${path} is not null`

function mayRepeat(column: string, root: Part, steps: readonly Step[]): Sql {
  const isEscaped = sql`instr(${column}, ${constant('\\u')})`
  const tests = steps.map(({ key, parent, own }) => {
    const spelt = JSON.stringify(key).replace(/[*?[]/g, '[$&]')
    const isTwice = sql`(${column} glob ${constant(`*${spelt}*${spelt}*`)} or ${isEscaped})`
    const test = repeats(sql`${root} -> ${constant(parent)}`, constant(own))
    // Other keys have more escapes than that one.
    return /^[\w -]{1,200}$/.test(key) ? sql`(${isTwice} and ${test})` : test
  })
  return combine(tests, 'or')
}

/** Drops all but the last value of each key on these paths. */
export function withLastKeys(column: string, root: Part, paths: readonly (readonly string[])[]): Part {
  const steps = new Map(
    paths.flatMap((path) => stepsOf(path)).map((step) => [step.parent + step.own.slice(1), step])
  )
  if (steps.size === 0) return root
  const again = repeats('rachis_text', 'rachis_path.value')
  const cleaned = sql`(with recursive rachis_pass(rachis_text, rachis_done) as (select ${root}, 0 union all
    select iif(${again}, json_remove(rachis_text, rachis_path.value), rachis_text), rachis_done + not (${again})
    from rachis_pass, json_each(${constant(JSON.stringify([...steps.keys()]))}) as rachis_path where rachis_path.key = rachis_done)
    select rachis_text from rachis_pass where rachis_done = ${String(steps.size)})`
  return steps.size > MAX_TESTS
    ? cleaned
    : sql`iif(${mayRepeat(column, root, [...steps.values()])}, ${cleaned}, ${root})`
}
