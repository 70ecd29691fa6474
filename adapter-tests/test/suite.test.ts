import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'
import { makeMemory } from '../../packages/memory/test/subjects.js'
import { planCases } from '../src/cases.js'
import { formatReports, registerCompliance, runCompliance } from '../src/index.js'
import { BROKEN } from './broken.js'

const memory = { name: 'memory', makeService: (table, options) => makeMemory(table, options) }

describe('a broken adapter fails the stage of its fault, and none before', () => {
  it.each(Object.entries(BROKEN))('%s', async (name, { stage, Service }) => {
    const stages = [1, 2, 3, 4, 5].slice(0, stage)
    const report = await runCompliance({
      name,
      stages,
      makeService: (table, options) => makeMemory(table, options, Service)
    })
    expect([...new Set(report.failed.map((result) => result.stage))]).toEqual([stage])
    expect(report.ok).toBe(false)
  })
})

describe('choosing cases', () => {
  it('runs stages and names, and lists the rest', async () => {
    const report = await runCompliance({ ...memory, stages: [3], cases: ['.get', '.get + $select'] })
    const ran = report.cases.filter(({ outcome }) => outcome === 'passed')
    expect(ran.filter(({ stage }) => stage !== 3).map(({ name }) => name)).toEqual(['.get', '.get + $select'])
    expect(report.leftOut).toHaveLength(report.cases.length - ran.length)
    expect(formatReports([report])).toMatch(/memory +1\/\d+ \(\d+ left out\)[^]*memory left out:\n {2}\.id\n/)
  })

  it('refuses a choice that names nothing', async () => {
    await expect(runCompliance({ ...memory, cases: ['.gte'] })).rejects.toThrow("no case '.gte'")
    await expect(runCompliance({ ...memory, stages: [6] })).rejects.toThrow('no stage 6')
    await expect(runCompliance({ ...memory, stages: [] })).rejects.toThrow('No compliance case was chosen')
  })

  it('gives every case a name of its own', async () => {
    const { cases } = await runCompliance({ ...memory, cases: ['.id'] })
    expect(new Set(cases.map(({ name }) => name)).size).toBe(cases.length)
    const group = { twin: async () => undefined }
    expect(() => planCases(memory, [{ stage: 4, groups: [group, group] }])).toThrow("two cases named 'twin'")
  })

  it('fails a transaction that is none', async () => {
    const { Service } = BROKEN['transactions are claimed and missing']
    const { failed } = await runCompliance({
      name: 'pretends',
      cases: ['a transaction that fails leaves no write and no event'],
      makeService: (table, options) => makeMemory(table, options, Service),
      transaction: (_service, work) => work()
    })
    expect(failed).toHaveLength(1)
  })

  it('uses the id that the author names', async () => {
    expect((await runCompliance({ ...memory, id: '_id' })).failed).toEqual([])
  })

  it('says how to pass a runner', () => {
    expect(() => registerCompliance(memory)).toThrow('{ describe, it }')
  })
})

describe.each([
  [
    'mocha',
    [createRequire(import.meta.url).resolve('mocha/bin/_mocha')],
    /(\d+) passing[^]*?(\d+) pending(?:\s+(\d+) failing)?/
  ],
  ['node:test', ['--test-reporter=tap'], /# pass (\d+)\n# fail (\d+)[^]*# skipped (\d+)/]
])('under %s', (runner, args, summary) => {
  const run = (fault) => {
    const cwd = fileURLToPath(new URL('..', import.meta.url))
    const env = { ...process.env, RUNNER: runner, FAULT: fault, NO_COLOR: '1' }
    return spawnSync(process.execPath, ['--import', 'tsx', ...args, 'test/registered.ts'], {
      cwd,
      env,
      encoding: 'utf8'
    })
  }

  it('passes a sound adapter', () => {
    const { status, stdout } = run('')
    expect([status, summary.exec(stdout)?.[1]]).toEqual([0, '2'])
  })

  it('fails a broken one', () => {
    const { status, stdout } = run('update merges')
    expect([status, summary.exec(stdout)?.[1]]).toEqual([1, '1'])
  })
})
