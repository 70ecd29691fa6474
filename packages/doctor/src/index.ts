export { doctor } from './doctor.js'
export type { DoctorOptions, Finding, FindingCode, Report, Severity } from './types.js'
