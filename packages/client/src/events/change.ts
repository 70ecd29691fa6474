import type { Row } from '@rachis/adapter-commons/live'

/** One event, or the reply to one of the store's own writes. */
export interface Change {
  readonly key: string
  readonly record: Row
  readonly isRemoval: boolean
  /** The record before it, `null` if there was none, and `undefined` if that is unknown. */
  readonly before: Row | null | undefined
  readonly arrivedAt: number
  /** The earliest time at which the write can have happened. */
  readonly since: number
  /** It may have overtaken another change of its record. */
  readonly isUnordered: boolean
  /** A later version has been applied already. */
  readonly isLate: boolean
}

/** What a change means for a result, from least to most. */
export const UNRELATED = 0
export const CERTAIN = 1
/** It looks right, but only the server can confirm it. That can wait for a quiet moment. */
export const UNCONFIRMED = 2
/** Records are missing or misplaced until the server has been asked. */
export const WRONG = 3
export type Outcome = number

export interface Follower {
  receive(change: Change): void
  invalidate(): void
  /** Its version of a record, if no event for that can still be on its way. */
  settled(key: string): Row | undefined
  held(key: string): Row | undefined
}
