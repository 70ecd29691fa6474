import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { registerCompliance } from 'rachis/adapter-tests'
import { afterAll, describe, it } from 'vitest'
import { FileService } from '../src/index.js'
import { FileService as ByParsers } from './by-parsers.js'

const folder = mkdtempSync(join(tmpdir(), 'rachis-files-'))
afterAll(() => rmSync(folder, { recursive: true }))

let files = 0
const subject = (name, Service) => ({
  name,
  makeService: ({ fields }, options) =>
    new Service({ path: join(folder, String(files++)), fields, ...options })
})

registerCompliance(subject('the example adapter', FileService), { describe, it })
registerCompliance(subject('an adapter that calls the parsers itself', ByParsers), { describe, it })
