import { registerSubjects } from '../../../adapter-tests/test/official.js'
import { subjects } from './subjects.js'

registerSubjects(subjects)
