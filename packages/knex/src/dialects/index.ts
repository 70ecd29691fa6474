import type { Client } from '../knex-internals.js'
import type { Dialect } from './dialect.js'
import { mysql } from './mysql.js'
import { postgres } from './postgres.js'
import { sqlite } from './sqlite.js'
import { standard } from './standard.js'

const DIALECTS: Partial<Record<string, Dialect>> = { sqlite3: sqlite, postgresql: postgres, mysql }

export function dialectOf(client: Client): Dialect {
  return DIALECTS[client.dialect] ?? standard
}
