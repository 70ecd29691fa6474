// Chromium, for tests and for the README's screenshot.
import { existsSync } from 'node:fs'
import { chromium, type Browser } from 'playwright-core'

const USUAL_PATHS = [
  ...['/usr/bin/chromium', '/usr/bin/chromium-browser', '/usr/bin/google-chrome'],
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'
]

export const HOW_TO_GET_CHROMIUM =
  'Chromium. Install it with `apt install chromium`, or give its path in RACHIS_CHROMIUM.'

export function chromiumPath(): string | undefined {
  return process.env.RACHIS_CHROMIUM ?? USUAL_PATHS.find(existsSync)
}

export function launchBrowser(): Promise<Browser> {
  const executablePath = chromiumPath()
  if (!executablePath) throw new Error(`This needs ${HOW_TO_GET_CHROMIUM}`)
  return chromium.launch({ executablePath })
}
