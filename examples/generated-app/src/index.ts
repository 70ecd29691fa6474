import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { up } from '../migrations/tables'
import { app } from './app'

async function main(): Promise<void> {
  await up(app.get('sqliteClient'))
  const server = await app.listen(app.get('port'), app.get('host'))
  if (!server.listening) await once(server, 'listening')
  console.log(`Listening on http://${app.get('host')}:${(server.address() as AddressInfo).port}`)
}

void main()
