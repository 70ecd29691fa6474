// Makes four calls under OpenTelemetry, and prints the names of their spans.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor
} = require('@opentelemetry/sdk-trace-node')
const [url, name, library] = process.argv.slice(2)

const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
const { KnexInstrumentation, PgInstrumentation } = require(`@opentelemetry/instrumentation-${library}`)
require('@opentelemetry/instrumentation').registerInstrumentations({
  instrumentations: [new (KnexInstrumentation ?? PgInstrumentation)()]
})

const Model = require('knex')({ client: 'pg', connection: url, pool: { min: 1, max: 1 } })
const { KnexService } = await import('../src/index.js')
const service = new KnexService({ Model, name })
await service.find()
exporter.reset()

const { id } = await service.create({ name: 'Ada' })
await service.get(id)
await service.patch(id, { name: 'Bo' })
await service.remove(id)
console.log(JSON.stringify(exporter.getFinishedSpans().map((span) => span.name)))
await Model.destroy()
