import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import type { Sandbox } from './sandbox.js'
import { findProgram } from './system.js'

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'rachis')

/** A folder in the user's cache, filled once. It appears whole or not at all. */
export async function cached(name: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const folder = join(CACHE, name)
  if (existsSync(folder)) return folder
  mkdirSync(CACHE, { recursive: true })
  const draft = mkdtempSync(`${folder}-draft-`)
  try {
    console.error(`Downloading ${name}, once.`)
    await fill(draft)
    if (!existsSync(folder)) renameSync(draft, folder)
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
  return folder
}

export function checkSha256(file: string, expected: string): void {
  const actual = createHash('sha256').update(readFileSync(file)).digest('hex')
  if (actual !== expected) throw new Error(`The download has the SHA-256 ${actual}, and not ${expected}`)
}

export const INSTALL_JAVA = 'sudo apt-get install openjdk-17-jdk-headless maven'

export function hasJava(): boolean {
  return findProgram('java') !== undefined && findProgram('mvn') !== undefined
}

/** The folder with a Maven artifact and all that it needs to run. */
export async function mavenJars(
  sandbox: Sandbox,
  group: string,
  artifact: string,
  version: string
): Promise<string> {
  const folder = await cached(`${artifact}-${version}`, async (cwd) => {
    const coordinates = (g: string, a: string, v: string): string =>
      `<groupId>${g}</groupId><artifactId>${a}</artifactId><version>${v}</version>`
    const dependencies = `<dependencies><dependency>${coordinates(group, artifact, version)}</dependency></dependencies>`
    const project = `<modelVersion>4.0.0</modelVersion>${coordinates('rachis', 'server', '1')}${dependencies}`
    writeFileSync(join(cwd, 'pom.xml'), `<project>${project}</project>`)
    const goal = ['dependency:copy-dependencies', '-DoutputDirectory=lib', '-DincludeScope=runtime']
    await sandbox.run('mvn', ['-q', '-B', ...goal], { cwd })
  })
  return join(folder, 'lib')
}

/** Tests are short, so a quick start counts for more than the optimising compiler. */
export const JAVA_FLAGS: readonly string[] = [
  '-Xmx1g',
  '-XX:+UseSerialGC',
  ...(process.env.RACHIS_BENCH ? [] : ['-XX:TieredStopAtLevel=1'])
]
