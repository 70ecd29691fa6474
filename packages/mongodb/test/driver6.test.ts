import { createRequire } from 'node:module'
import { MongoClient } from 'mongodb'
import { expect, it, vi } from 'vitest'
import { registerSubjects } from '../../../adapter-tests/test/official.js'
import { subjects } from './subjects.js'

// The real driver, in its other supported version.
vi.mock('mongodb', () => import('mongodb6'))

it('runs on driver 6', () => expect(MongoClient).toBe(createRequire(import.meta.url)('mongodb6').MongoClient))

registerSubjects(subjects.slice(0, 1))
