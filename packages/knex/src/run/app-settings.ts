import { offsetOf } from '../dialects/clocks.js'
import { identityOf } from '../knex-internals.js'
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

/** Says once for each Knex instance and setting that the setting has no effect. */
export function warnOfOverrides(table: Table): void {
  if (checked.has(table)) return
  checked.add(table)
  for (const field of table.columns.values()) {
    if (!overridesApp(table, field)) continue
    const message = `Rachis reads values in its own way, and does not apply ${field.column!.appType!.setting} of your database driver. Set \`driverTypes: true\` on the service to apply it`
    warnOnce(identityOf(table.client), 'RACHIS_DRIVER_TYPES', message)
  }
}
