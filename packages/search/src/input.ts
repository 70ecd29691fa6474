import type { Row } from '@rachis/adapter-commons'
import { hasValue } from '@rachis/adapter-commons/internal'
import { asList, invalid, isRow, own, quoted, tryConvert } from '@rachis/adapter-commons/kit'

/** An object of a request. Its values may be text, as a URL gives them, and `''` or `null` is the same as none. */
export class Input {
  private readonly given: Row

  /** @param place What a message calls it. */
  constructor(
    private readonly place: string,
    given: unknown
  ) {
    if (!isRow(given)) throw invalid(`${place} must be an object`)
    this.given = given
  }

  invalid(problem: string): Error {
    return invalid(`${this.place} ${problem}`)
  }

  /** A single value. An object could carry an operator into a query. */
  scalar(key: string): unknown {
    const value = this.raw(key)
    if (isRow(value) || Array.isArray(value)) throw this.invalid(`takes a single value as '${key}'`)
    return value
  }

  text(key: string): string | undefined {
    const value = this.scalar(key)
    return value === undefined ? undefined : String(value)
  }

  name(key: string): string {
    const name = this.text(key)
    if (name === undefined) throw this.invalid(`needs '${key}'`)
    return name
  }

  /** The name under one key, followed by the paths under some others. */
  path(key: string, ...steps: string[]): string {
    return [this.name(key), ...steps.flatMap((step) => this.text(step) ?? [])].join('.')
  }

  flag(key: string): boolean {
    if (this.raw(key) === undefined) return false
    const flag = tryConvert({ name: key, key, path: [], type: 'boolean' }, this.raw(key))
    if (flag === undefined) throw this.invalid(`takes true or false as '${key}'`)
    return flag === true
  }

  whole(key: string, least: number, most: number = Number.MAX_SAFE_INTEGER): number | undefined {
    const number = tryConvert({ name: key, key, path: [], type: 'integer' }, this.raw(key))
    if (number === null) return undefined
    if (typeof number === 'number' && number >= least && number <= most) return number
    const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`
    throw this.invalid(`takes a whole number ${range} as '${key}'`)
  }

  choice<Choice extends string>(key: string, choices: readonly Choice[], fallback?: Choice): Choice {
    const choice = (this.text(key) ?? fallback) as Choice
    if (choices.includes(choice)) return choice
    throw this.invalid(`takes one of these as '${key}': ${choices.join(', ')}`)
  }

  values(key: string): unknown[] {
    const list = asList(this.raw(key) ?? [])
    if (!list || list.some((value) => isRow(value) || Array.isArray(value)))
      throw this.invalid(`takes a list of single values as '${key}'`)
    return [...list]
  }

  names(key: string): string[] | undefined {
    return this.raw(key) === undefined ? undefined : this.values(key).map(String)
  }

  object(key: string): Input | undefined {
    const value = this.raw(key)
    return value === undefined ? undefined : new Input(`${this.place} has a '${key}' that`, value)
  }

  /** The objects in a list or a map. */
  objects(key: string, noun: string, most: number): Input[] {
    const value = this.raw(key) ?? []
    if (typeof value !== 'object') throw this.invalid(`takes a list as '${key}'`)
    const entries = Object.entries(value)
    if (entries.length > most) throw this.invalid(`can have at most ${most} in '${key}'`)
    return entries.map(
      ([at, member]) => new Input(`The ${noun} ${quoted(String(member?.key ?? at))}`, member)
    )
  }

  private raw(key: string): unknown {
    const value = own(this.given, key)
    return hasValue(value) && value !== '' ? value : undefined
  }
}
