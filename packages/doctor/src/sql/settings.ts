import type { KnexAdapterOptions } from '@rachis/knex'
import type { Inspection } from '@rachis/knex/inspect'
import type { Finding } from '../types.js'
import type { Check } from './facts.js'

export const checkDriverSetting: Check = ({ column, overridesApp }) => {
  if (!overridesApp) return undefined
  const { setting, givesText } = column.appType!
  // An app that reads these as text also writes them as text, which Rachis would convert.
  const writes = givesText && (column.type === 'json' || Boolean(column.zoneless))
  return {
    code: 'driver-setting',
    severity: writes ? 'data' : 'silent',
    message: `The app has set ${setting} in its database driver. Rachis does not apply that, so values come back differently${writes ? ', and text given as data is converted before it is stored' : ''}.`,
    remedy: 'Set `driverTypes: true` to apply it.'
  }
}

export function checkPooler({ prepare }: KnexAdapterOptions, { isBehindPooler }: Inspection): Finding[] {
  if (!isBehindPooler || prepare !== undefined) return []
  return [
    {
      code: 'pooler',
      severity: 'advice',
      message:
        'PostgreSQL is behind a connection pooler, such as PgBouncer. Rachis notices that, prepares no statements, and logs one warning.',
      remedy:
        'Set `prepare: false` to silence the warning, or `prepare: true` if the pooler supports prepared statements.'
    }
  ]
}
