// What the browser loads.
import { feathers } from '@feathersjs/feathers'
import socketio from '@feathersjs/socketio-client'
import { startTransition, version } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { io } from 'socket.io-client'
import { FeathersAdapter, Figbird } from '../../src/index.js'
import { probe, scene } from './scenes.js'

const client = feathers().configure(socketio(io({ transports: ['websocket'] })))
const figbird = new Figbird({ adapter: new FeathersAdapter(client, window.options) })
const element = document.getElementById('root')
let root

window.probe = Object.assign(probe, {
  version,
  show: (name, props) =>
    startTransition(() => (root ??= createRoot(element)).render(scene(figbird, name, props))),
  unmount: () => root.unmount(),
  hydrate(name, props) {
    figbird.store.hydrate(window.state)
    root = hydrateRoot(element, scene(figbird, name, props))
  }
})
