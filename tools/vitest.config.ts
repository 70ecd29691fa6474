import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    root: fileURLToPath(new URL('..', import.meta.url)),
    include: [
      '{packages/*,examples/*,adapter-tests,servers,tools}/test/**/*.test.ts',
      ...(process.env.RACHIS_OLDEST ? ['tools/oldest/test/*.test.ts'] : []),
      ...(process.env.RACHIS_RELEASED ? ['tools/released/*.test.ts'] : [])
    ],
    exclude: [
      '**/node_modules/**',
      ...(process.env.RACHIS_BROWSER ? [] : ['**/test/browser/**']),
      ...(process.env.RACHIS_SLOW ? [] : ['**/test/slow.test.ts']),
      ...(process.env.RACHIS_NUXT ? [] : ['**/test/nuxt/**'])
    ],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // Far from UTC and with daylight saving, so that a date that depends on the zone shows.
    env: { TZ: process.env.TZ ?? 'America/St_Johns' }
  }
})
