import { existsSync, readdirSync } from 'node:fs'
import type { ComplianceOptions } from '@rachis/adapter-tests'

export type Subject = ComplianceOptions & { close?(): Promise<void> }

/** What each package's `test/subjects.ts` offers on the servers that the environment names. */
export async function loadSubjects(): Promise<Subject[]> {
  const packages = new URL('../../packages/', import.meta.url)
  const files = readdirSync(packages)
    .map((name) => new URL(`${name}/test/subjects.ts`, packages))
    .filter((file) => existsSync(file))
  const modules = await Promise.all(
    files.map((file) => import(file.href) as Promise<{ subjects: Subject[] }>)
  )
  return modules.flatMap(({ subjects }) => subjects)
}
