import { registerCompliance } from '@rachis/adapter-tests'
import { describe, it } from 'vitest'
import { registerOfficial } from '../../../adapter-tests/test/official.js'
import { memory } from '../src/index.js'
import { subjects } from './subjects.js'

for (const subject of subjects) registerCompliance(subject, { describe, it })

registerOfficial('memory', memory)
registerOfficial('memory with a custom id', memory, 'customid')
