// What the browser loads. `mount` shows the component that a test describes.
import { feathers } from '@feathersjs/feathers'
import socketio from '@feathersjs/socketio-client'
import { io } from 'socket.io-client'
import { createApp } from 'vue'
import { createFeathersStore, feathersSync, useFind } from '../../src/index.js'

const socket = io({ transports: ['websocket'], reconnection: false })
const store = createFeathersStore(feathers().configure(socketio(socket)))
const mount = (component) =>
  void (window.probe.root = createApp(component).use(store).use(feathersSync).mount('#root'))

window.probe = { socket, store, useFind, mount, log: [] }
