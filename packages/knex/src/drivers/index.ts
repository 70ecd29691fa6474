import type { Client } from '../knex-internals.js'
import { viaKnex, type Driver } from './driver.js'
import { mysql, mysql2 } from './mysql.js'
import { pg } from './pg.js'
import { betterSqlite3, sqlite3 } from './sqlite.js'

export function driverOf({ dialect, driverName }: Client): Driver {
  if (dialect === 'sqlite3') return driverName === 'better-sqlite3' ? betterSqlite3 : sqlite3
  if (dialect === 'mysql') return driverName === 'mysql2' ? mysql2 : mysql
  return dialect === 'postgresql' ? pg : viaKnex
}
