import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { registerCompliance } from 'rachis/adapter-tests'
import { afterAll, describe, it } from 'vitest'
import { FileService } from '../src/index.js'

const folder = mkdtempSync(join(tmpdir(), 'rachis-files-'))
afterAll(() => rmSync(folder, { recursive: true }))

let files = 0
const makeService = ({ fields }, options) =>
  new FileService({ path: join(folder, String(files++)), fields, ...options })

registerCompliance({ name: 'the example adapter', makeService }, { describe, it })
