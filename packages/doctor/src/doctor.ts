import { notInspected, withDeadline } from './failures.js'
import { examineCollection, isMongoService } from './mongodb/examine.js'
import { toReport } from './report.js'
import { examineTable } from './sql/examine.js'
import { isSqlService } from './sql/service.js'
import type { DoctorOptions, Finding, Report } from './types.js'
import { checkVersions } from './versions.js'

const MAX_SAMPLE = 100_000
/** Few enough to leave a running app most of its pool. */
const AT_ONCE = 3

/** The findings of one service, or `undefined` if it is of a kind that the doctor does not know. */
async function examine(service: unknown, sample: number): Promise<Finding[] | undefined> {
  if (isSqlService(service)) return examineTable(service, sample)
  return isMongoService(service) ? examineCollection(service, sample) : undefined
}

function skipped(exists: boolean): Finding {
  return {
    code: 'not-inspected',
    severity: 'advice',
    message: exists ? 'This is neither a SQL nor a MongoDB service.' : 'The app has no service at this path.',
    remedy: 'Correct the path in `services`, or leave it out.'
  }
}

/**
 * Finds what an app's SQL and MongoDB services will read or write differently on Rachis. It works before and after
 * the import is changed. It reads each table's definition and a sample of its rows, writes nothing and runs no hooks.
 *
 * @example
 * ```ts
 * import { doctor } from 'rachis/doctor'
 *
 * const report = await doctor(app, { sample: 1000 })
 * console.log(report)
 * if (report.some(({ severity }) => severity === 'data')) process.exitCode = 1
 * ```
 */
export async function doctor(app: { services: unknown }, options: DoctorOptions = {}): Promise<Report> {
  const { sample = 200, services: chosen, cwd = process.cwd() } = options
  if (typeof app?.services !== 'object' || app.services === null)
    throw new Error('The doctor takes a Feathers app')
  if (!Number.isInteger(sample) || sample < 1 || sample > MAX_SAMPLE)
    throw new Error(`The option 'sample' takes a whole number from 1 to ${MAX_SAMPLE}`)
  if (chosen !== undefined && !(Array.isArray(chosen) && chosen.every((path) => typeof path === 'string')))
    throw new Error("The option 'services' takes an array of paths")

  // `app.service` would make up a service for an unknown path in an app that has a `defaultService`.
  const services = new Map(Object.entries(app.services))
  const paths = new Set(chosen?.map((path) => path.replace(/^\/+|\/+$/g, '') || '/') ?? services.keys())
  const found = new Map<string, Finding[]>()
  const queue = paths.values()
  const work = async (): Promise<void> => {
    for (const path of queue) {
      const findings = await withDeadline(examine(services.get(path), sample)).catch((error: unknown) => [
        notInspected(error)
      ])
      if (findings || chosen) found.set(path, findings ?? [skipped(services.has(path))])
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work))

  const groups = [...paths].flatMap((path) => (found.has(path) ? [[path, found.get(path)!] as const] : []))
  return toReport(checkVersions(cwd), groups)
}
