// Server rendering, which is bundled so that it has the same React as the page.
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { renderToPipeableStream } from 'react-dom/server'
import { FeathersAdapter, Figbird } from '../../src/index.js'
import { scene } from './scenes.js'

export async function render(app, name, props, preload) {
  const figbird = new Figbird({ adapter: new FeathersAdapter(app, { params: { provider: 'rest' } }) })
  if (preload) await figbird.query(preload).load()
  const html = await new Promise((resolve, onError) => {
    const onAllReady = () => resolve(text(stream.pipe(new PassThrough())))
    const stream = renderToPipeableStream(scene(figbird, name, props), { onAllReady, onError })
  })
  const state = figbird.store.dehydrate()
  figbird.store.close()
  return { html, state }
}
