import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Middleware } from '@feathersjs/koa'
import { build } from 'esbuild'

const inPage = (name: string): string => fileURLToPath(new URL(`../page/${name}`, import.meta.url))

/**
 * Serves the folder `page`. It is bundled in the background, so that the app starts without waiting for that.
 *
 * @param engine What the page says of the database.
 */
export function servePage(engine: { name: string; lacks?: string }): Middleware {
  const files = build({
    entryPoints: [inPage('main.tsx'), inPage('style.css')],
    outdir: '/',
    bundle: true,
    minify: true,
    write: false,
    define: { ENGINE: JSON.stringify(engine) }
  }).then(({ outputFiles }) => new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text])))

  return async (context, next) => {
    const file =
      context.path === '/' ? readFileSync(inPage('index.html'), 'utf8') : (await files).get(context.path)
    if (file === undefined) return next()
    context.type = context.path.split('.')[1] ?? 'html'
    context.set('Content-Security-Policy', "default-src 'self'; img-src data:")
    context.body = file
  }
}
