import configuration from '@feathersjs/configuration'
import { feathers } from '@feathersjs/feathers'
import { bodyParser, errorHandler, koa, parseAuthentication, rest } from '@feathersjs/koa'
import socketio from '@feathersjs/socketio'
import knex from 'knex'
import { authentication } from './authentication'
import type { Application } from './declarations'
import { messages } from './services/messages/messages'
import { users } from './services/users/users'

export const app: Application = koa(feathers())

app.configure(configuration())
app.use(errorHandler())
app.use(parseAuthentication())
app.use(bodyParser())
app.configure(rest())
app.configure(socketio())

app.set('sqliteClient', knex(app.get('sqlite')))
app.configure(authentication)
app.configure(users)
app.configure(messages)

app.on('login', (_result, { connection }) => connection && app.channel('authenticated').join(connection))
app.publish(() => app.channel('authenticated'))
