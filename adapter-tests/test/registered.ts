// Run by suite.test.ts, under each test runner.
import { makeMemory } from '../../packages/memory/test/subjects.js'
import { registerCompliance } from '../src/index.js'
import { BROKEN } from './broken.js'

const Service = BROKEN[process.env.FAULT]?.Service
registerCompliance(
  {
    name: 'memory',
    cases: ['.get', '.update'],
    makeService: (table, options) => makeMemory(table, options, Service)
  },
  process.env.RUNNER === 'node:test' ? await import('node:test') : undefined
)
