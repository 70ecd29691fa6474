// Older drivers lack some exports, and importing those by name would fail before the version can be named.
import { createRequire } from 'node:module'
import * as driver from 'mongodb'

export const BSON: typeof driver.BSON = driver.BSON
export const UUID: typeof driver.UUID = driver.UUID

const OLDEST_MAJOR = 6

function installedVersion(): string | undefined {
  try {
    return (createRequire(import.meta.url)('mongodb/package.json') as { version: string }).version
  } catch {
    // A bundler has inlined the driver. Version 6 is the first to export this class.
    return 'ClientEncryption' in driver ? undefined : '5 or earlier'
  }
}

/** Before version 6, `findOneAndUpdate` has another result, in which a failed condition would pass for success. */
export function checkDriverVersion(): void {
  const version = installedVersion()
  if (version === undefined || parseInt(version) >= OLDEST_MAJOR) return
  throw new Error(
    `rachis/mongodb needs the package mongodb ${OLDEST_MAJOR} or later, and found ${version}. Run: npm install mongodb@${OLDEST_MAJOR}`
  )
}
