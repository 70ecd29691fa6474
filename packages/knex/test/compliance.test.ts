import { registerCompliance } from '@rachis/adapter-tests'
import { afterAll, describe, it } from 'vitest'
import { OFFICIAL_TABLE, registerOfficial } from '../../../adapter-tests/test/official.js'
import { subjects } from './subjects.js'

for (const subject of subjects) {
  afterAll(subject.close)
  registerCompliance(subject, { describe, it })
  for (const id of ['id', 'customid']) {
    const table = { ...OFFICIAL_TABLE, name: `official_${id}`, id }
    registerOfficial(`${subject.name} with '${id}'`, (options) => subject.makeService(table, options), id)
  }
}
