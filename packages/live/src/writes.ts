// A committed write, reduced to what tells whether it touches a read.
import type { Write as Observed } from '@rachis/adapter-commons/internal'
import { fingerprint, own, type Field, type Row } from '@rachis/adapter-commons/live'
import type { CreateCall, PatchCall } from '@rachis/adapter-commons'

export interface Write {
  /** The records as they are now, or were before their removal. It is absent when the write may have changed anything. */
  readonly records?: readonly Row[] | undefined
  readonly idNames?: readonly string[]
  /** A `replace` may have changed any field, or created the record. */
  readonly kind?: 'create' | 'patch' | 'replace' | 'remove'
  /** The top-level fields that a patch has set. */
  readonly changed?: readonly string[] | undefined
}

export const UNKNOWN: Write = {}

/** Testing more records than this would cost more than running the subscriptions. */
const MAX_RECORDS = 2000

export function rootOf({ name }: Field): string {
  return name.split('.')[0]!
}

export function idOf(record: Row, idNames: readonly string[]): string | undefined {
  const parts = idNames.map((name) => own(record, name))
  if (parts.length === 0 || parts.includes(undefined)) return undefined
  return parts.length === 1 && typeof parts[0] !== 'object' ? String(parts[0]) : fingerprint(parts)
}

export function toWrite({ method, call, records }: Observed): Write {
  if (!records || records.length > MAX_RECORDS) return UNKNOWN
  const idNames = call.query.idFields.map(({ name }) => name)
  if (method === 'remove') return { records, idNames, kind: method }
  if (method === 'create' && !(call as CreateCall).upsert) return { records, idNames, kind: method }
  const { changes } = call as Partial<PatchCall>
  if (!changes || changes.some(({ op }) => op === 'native')) return { records, idNames, kind: 'replace' }
  return {
    records,
    idNames,
    kind: 'patch',
    changed: changes.flatMap((change) => ('field' in change ? rootOf(change.field) : []))
  }
}
