import type { CommonOptions } from 'rachis'
import type { Database, Open } from './database.js'

/** Loaded on demand, so that only the chosen engine's driver is. */
const ENGINES: Record<string, () => Promise<{ open: Open }>> = {
  'memory:': () => import('./memory.js'),
  'sqlite:': () => import('./sql.js'),
  'postgres://': () => import('./sql.js'),
  'postgresql://': () => import('./sql.js'),
  'mysql://': () => import('./sql.js'),
  'mongodb://': () => import('./mongodb.js'),
  'cassandra://': () => import('./cassandra.js'),
  'solr://': () => import('./solr.js')
}

export async function openDatabase(url: string, options: CommonOptions): Promise<Database> {
  const scheme = Object.keys(ENGINES).find((start) => url.startsWith(start))
  if (!scheme) throw new Error(`--db takes a URL that starts with one of: ${Object.keys(ENGINES).join(' ')}`)
  return (await ENGINES[scheme]!()).open(url, options)
}
