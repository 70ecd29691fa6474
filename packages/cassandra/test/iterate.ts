// Run by cassandra.test.ts in a process with a small heap.
import { CassandraService } from '../src/index.js'
import { openKeyspace } from './subjects.js'

const keyspace = openKeyspace(undefined, process.argv[2])
const service = new CassandraService({ model: await keyspace.model('many', JSON.parse(process.argv[3])) })
let count = 0
for await (const { text } of service._iterate()) count += Number(text.length > 0)
console.log(count)
await keyspace.close(false)
