import { offsetOf } from '../dialects/clocks.js'
import { clientOf, identityOf, type Builder } from '../knex-internals.js'
import type { Table } from '../table/table.js'
import type { SqlField } from '../table/types.js'
import { warnOnce } from '../warnings.js'

/** True when the app has told its driver to read a column otherwise than this service does. */
export function overridesApp({ settings }: Table, { type, column }: SqlField): boolean {
  const { differs, timezone } = column?.appType ?? {}
  if (!differs || settings.native || settings.driverTypes) return false
  if (column!.type === 'boolean') return type === 'boolean'
  if (timezone === undefined || timezone === 'local' || settings.timezone === 'local')
    return timezone !== settings.timezone
  return offsetOf(timezone) !== offsetOf(settings.timezone)
}

const checked = new WeakSet<Table>()

function warnOfOldSqlite({ client, columns }: Table): void {
  if (![...columns.values()].some(({ json, column }) => json && column!.lacksJsonb)) return
  const message =
    'This SQLite is older than 3.45, so a JSON path misses a key that is stored with escapes or more than once. Update your driver, such as `sqlite3` to version 6'
  warnOnce(identityOf(client), 'RACHIS_OLD_SQLITE', message)
}

/** Says once for each Knex instance where its driver or its settings do not work as the app may expect. */
export function warnOfDriver(table: Table): void {
  if (checked.has(table)) return
  checked.add(table)
  warnOfOldSqlite(table)
  for (const field of table.columns.values()) {
    if (!overridesApp(table, field)) continue
    const message = `Rachis reads values in its own way, and does not apply ${field.column!.appType!.setting} of your database driver. Set \`driverTypes: true\` on the service to apply it`
    warnOnce(identityOf(table.client), 'RACHIS_DRIVER_TYPES', message)
  }
}

const TYPE_OPTIONS = ['dateStrings', 'decimalNumbers', 'bigNumberStrings', 'jsonStrings']
const WRITE_METHODS = ['insert', 'update', 'del', 'delete']

/** Says once what an app has put on its builder in vain, because Rachis compiles and decodes by itself. */
export function warnOfBuilder(builder: Builder, writes: boolean): void {
  const warn = (message: string): void =>
    warnOnce(identityOf(clientOf(builder)), 'RACHIS_BUILDER_SETTING', message)
  for (const name of builder._options?.flatMap((options) => TYPE_OPTIONS.filter((one) => options[one])) ?? [])
    warn(
      `Rachis does not apply \`${name}\` from a builder's options. Set it on the connection, and \`driverTypes: true\` on the service`
    )
  if (!writes) return
  if (builder._single.onConflict !== undefined)
    warn('Rachis does not apply `onConflict` from the builder of `db`. Pass `upsert` in the params')
  const wrapped = WRITE_METHODS.find((name) => Object.hasOwn(builder, name))
  if (wrapped)
    warn(
      `Rachis does not call \`${wrapped}\` on the builder of \`db\`, so your own has no effect. Use a hook`
    )
}
