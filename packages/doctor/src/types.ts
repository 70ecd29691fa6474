/**
 * - `'data'`: a write may store something else than it did.
 * - `'silent'`: a call gives another answer, without an error.
 * - `'advice'`: anything else that is worth a look.
 */
export type Severity = 'data' | 'silent' | 'advice'

export type FindingCode =
  | 'array-form'
  | 'array-text'
  | 'bigint-number'
  | 'bigint-string'
  | 'boolean-form'
  | 'boolean-numbers'
  | 'boolean-words'
  | 'bson-untyped'
  | 'collation-case'
  | 'date-day'
  | 'date-form'
  | 'date-misread'
  | 'date-seconds'
  | 'date-storage'
  | 'date-zero'
  | 'date-zone'
  | 'decimal-string'
  | 'driver-setting'
  | 'empty-matches-null'
  | 'feathers-versions'
  | 'id-hex-text'
  | 'id-missing'
  | 'id-not-unique'
  | 'json-in-text'
  | 'json-text'
  | 'like-case'
  | 'not-inspected'
  | 'pooler'
  | 'uuid-form'

/** One difference from the replaced package. It never contains a stored value. */
export interface Finding {
  /** The kind of finding. Codes are stable, while the wording may change. */
  code: FindingCode
  severity: Severity
  /** The service's path. It is absent when the finding is about the whole app. */
  service?: string
  /** The column, or the dotted path in a document. It is absent when the finding is about the whole service. */
  column?: string
  /** What will read or write differently. */
  message: string
  /** The option that keeps the old behaviour, or else what to do. */
  remedy: string
}

/** An array of findings. `console.log` and `String` show it as text, grouped by service. */
export interface Report extends Array<Finding> {
  toString(): string
}

export interface DoctorOptions {
  /** The most rows to read for each service, from 1 to 100,000. The default is 200. */
  sample?: number
  /** The paths of the services to inspect. The default is every SQL and MongoDB service. */
  services?: readonly string[]
  /** The app's folder, from which its Feathers packages are resolved. The default is the working directory. */
  cwd?: string
}
