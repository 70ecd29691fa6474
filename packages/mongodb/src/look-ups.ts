import type { Row } from '@rachis/adapter-commons'
import type { FindOptions } from 'mongodb'

const SHARED = ['session', 'maxTimeMS', 'timeoutMS', 'signal', 'comment']

/** The part of `params.mongodb` that also holds for Rachis's own look-ups. A `hint` or a `projection` would not suit them. */
export function lookUpOptions(driver: Row): FindOptions {
  return Object.fromEntries(
    SHARED.flatMap((name) => (driver[name] === undefined ? [] : [[name, driver[name]]]))
  )
}
