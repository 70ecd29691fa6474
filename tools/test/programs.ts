import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { feathers } from '@feathersjs/feathers'
import socketio from '@feathersjs/socketio-client'
import { io } from 'socket.io-client'
import { onTestFinished } from 'vitest'

export const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

/** Starts a program, and waits until it prints the address that it serves. */
export async function serve(folder, file, args = [], env = {}) {
  const child = spawn(
    process.execPath,
    [...(file.endsWith('.ts') ? ['--import', 'tsx'] : []), file, ...args],
    {
      cwd: at(folder),
      env: { ...process.env, ...env }
    }
  )
  const ended = once(child, 'exit')
  const stop = () => child.kill() && ended
  onTestFinished(stop)
  let output = ''
  const origin = await new Promise((resolve, reject) => {
    const read = (chunk) => {
      const address = /(?:Listening|Serving).* on (http:\/\/[\d.]+:\d+)/.exec((output += chunk))
      if (address) resolve(address[1])
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    ended.then(() => reject(new Error(output)))
  })
  return { origin, output, stop }
}

export function socketClient(origin) {
  const socket = io(origin, { transports: ['websocket'], forceNew: true })
  onTestFinished(() => void socket.close())
  return feathers().configure(socketio(socket))
}

export async function request(origin, method, path, body, token) {
  const headers = {
    'content-type': 'application/json',
    ...(token ? { authorization: `Bearer ${token}` } : {})
  }
  const response = await fetch(`${origin}${path}`, { method, headers, body: body && JSON.stringify(body) })
  return { status: response.status, body: await response.json() }
}
