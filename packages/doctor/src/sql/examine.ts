import { declaredType, hasValue } from '@rachis/adapter-commons/internal'
import { own } from '@rachis/adapter-commons/kit'
import type { KnexAdapterOptions } from '@rachis/knex'
import { inspectTable, type InspectedField, type Inspection } from '@rachis/knex/inspect'
import { checkEmpty } from '../empty.js'
import { Obstacle } from '../failures.js'
import type { Finding } from '../types.js'
import { checkBoolean } from './booleans.js'
import { checkDay, checkZeroDates, checkZone } from './dates.js'
import type { Check, Engine, Facts } from './facts.js'
import { checkArray, checkArrayText, checkUuid } from './forms.js'
import { checkId } from './id.js'
import { checkBigint, checkDecimal } from './numbers.js'
import { readCaseless, readSample, readSessionZone } from './sample.js'
import { optionsOf, type SqlService } from './service.js'
import { checkDriverSetting, checkPooler } from './settings.js'
import { checkDateForm, checkDateStorage } from './sqlite-dates.js'
import { checkCase, checkJson, checkJsonInText } from './text.js'

/** By Knex's name for the dialect. */
const ENGINES: Partial<Record<string, Engine>> = { sqlite3: 'sqlite', postgresql: 'postgres', mysql: 'mysql' }

const CHECKS: readonly Check[] = [
  checkBoolean,
  checkDecimal,
  checkBigint,
  checkDateForm,
  checkDateStorage,
  checkZone,
  checkDay,
  checkZeroDates,
  checkUuid,
  checkArray,
  checkArrayText,
  checkJson,
  checkJsonInText,
  checkCase,
  checkDriverSetting
]

function unreadable({ name }: InspectedField): Finding {
  return {
    code: 'not-inspected',
    severity: 'advice',
    column: name,
    message: 'The role may not read this column, so its differences are unknown.',
    remedy: 'Run the doctor with a role that may read it.'
  }
}

/** MySQL does not even name the columns on which a role has no privilege. */
function checkHidden({ fields }: Inspection): Finding[] {
  if (!fields.some(({ column }) => column.partlyGranted)) return []
  return [
    {
      code: 'not-inspected',
      severity: 'advice',
      message: 'The role may read only some columns of this table, so there may be others that differ.',
      remedy: 'Run the doctor with a role that may read the whole table.'
    }
  ]
}

function checkRowSecurity({ hasRowSecurity }: Inspection): Finding[] {
  if (!hasRowSecurity) return []
  return [
    {
      code: 'not-inspected',
      severity: 'advice',
      message:
        'Row-level security may have kept rows out of the sample, so differences that depend on stored values may be missing.',
      remedy: "Run the doctor with a role that sees every row, such as the table's owner."
    }
  ]
}

async function factsOf(options: KnexAdapterOptions, inspection: Inspection, size: number): Promise<Facts[]> {
  const engine = ENGINES[(options.Model.client as { dialect: string }).dialect]
  if (!engine) throw new Obstacle('The doctor knows only SQLite, PostgreSQL, MySQL and MariaDB')
  const rows = await readSample(options, engine, inspection, size)
  const caseless = await readCaseless(options, engine, inspection)
  const hasSessionZone = engine === 'postgres' && (await readSessionZone(options))
  return inspection.fields.map((field) => {
    const { name, column } = field
    const isDeclared = [name, column.name].some((key) => declaredType(options.fields, key).type)
    return {
      ...field,
      options,
      engine,
      values: rows.map((row) => own(row, name)).filter(hasValue),
      ignoresCase: caseless.includes(field),
      hasSessionZone,
      isDeclared,
      // Where the app has set up its driver for the column, that setting is what counts.
      isUndecided: !isDeclared && options.semantics !== 'native' && !column.appType
    }
  })
}

function checkColumn(facts: Facts): Finding[] {
  const { name, type, column, options } = facts
  if (column.unreadable) return [unreadable(facts)]
  return [
    ...CHECKS.flatMap((check) => check(facts) ?? []).map((finding) => ({ column: name, ...finding })),
    ...(column.nullable && !column.list ? checkEmpty(name, type, options.emptyAsNull) : [])
  ]
}

export async function examineTable(service: SqlService, size: number): Promise<Finding[]> {
  const options = optionsOf(service)
  const inspection = await inspectTable(options)
  if (inspection.fields.every(({ column }) => column.unreadable))
    throw new Obstacle('The role may not read its table')
  const columns = await factsOf(options, inspection, size)
  return [
    ...checkId(options, inspection),
    ...checkHidden(inspection),
    ...checkRowSecurity(inspection),
    ...checkPooler(options, inspection),
    ...columns.flatMap(checkColumn)
  ]
}
