// Addresses and times of day are text in records. Each gets one spelling, so that the process and the server
// agree on what is equal. The driver would take any text, and store what it makes of it.
import { isIP } from 'node:net'

export function toAddress(text: string): string | undefined {
  if (isIP(text) === 4) return text
  return isIP(text) === 6 && !text.includes('%')
    ? new URL(`http://[${text}]`).hostname.slice(1, -1)
    : undefined
}

export function toTimeOfDay(text: string): string | undefined {
  const [, minute, second = ':00', fraction = ''] =
    /^((?:[01]\d|2[0-3]):[0-5]\d)(?:(:[0-5]\d)(\.\d{1,9})?)?$/.exec(text) ?? []
  return minute && `${minute}${second}${fraction.replace(/\.?0*$/, '')}`
}
