import type { Engine } from '../engine.js'
import { mysql } from './mysql.js'
import { postgres } from './postgres.js'

export type EngineName = 'postgres' | 'mysql'

export const ENGINES: Readonly<Record<EngineName, Engine>> = { postgres, mysql }
