import type { Row } from '@rachis/adapter-commons/live'

/** The latest change of a record. */
export interface Heard {
  readonly record: Row
  readonly isRemoval: boolean
  readonly at: number
  /** The first of the changes that came close together had a known state before it. */
  readonly isAnchored: boolean
}

const CAPACITY = 25_000

/** Remembers each record's latest change for a while. It forgets a whole generation at a time, which costs nothing. */
export class Recent {
  #current = new Map<string, Heard>()
  #previous = new Map<string, Heard>()
  #turnedAt = 0
  #forgottenAt = -Infinity

  constructor(private readonly period: number) {}

  get(key: string, time: number): Heard | undefined {
    const heard = this.#current.get(key) ?? this.#previous.get(key)
    return heard && time - heard.at < this.period ? heard : undefined
  }

  /** True when a flood has pushed out changes that would still count. */
  hasGaps(time: number): boolean {
    return time - this.#forgottenAt < this.period
  }

  set(key: string, heard: Heard): void {
    if (this.#current.size >= CAPACITY || heard.at - this.#turnedAt >= this.period) {
      if (this.#previous.size > 0) this.#forgottenAt = this.#turnedAt
      this.#previous = this.#current
      this.#current = new Map()
      this.#turnedAt = heard.at
    }
    this.#current.set(key, heard)
  }
}
