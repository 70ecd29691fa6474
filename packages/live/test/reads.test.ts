// A write that changes a read's result must mark its reader.
import { observe } from '@rachis/adapter-commons/internal'
import { MemoryService } from '@rachis/memory'
import { expect, it, onTestFinished } from 'vitest'
import { FIELDS, generatorFrom, OPTIONS, randomFrom } from '../../client/test/random.js'
import { Read } from '../src/reads.js'
import { Topic } from '../src/topic.js'
import { toWrite } from '../src/writes.js'

const SEEDS = Array.from({ length: Number(process.env.RACHIS_SEEDS ?? 6) }, (_, seed) => seed + 1)

it.each(SEEDS)(
  'marks each read whose result a write has changed, and spares many others (seed %i)',
  async (seed) => {
    const random = randomFrom(seed)
    const generate = generatorFrom(random)
    const people = new MemoryService({ ...OPTIONS, fields: FIELDS })
    await people.create(generate.seed())
    const topic = new Topic()
    let observed
    onTestFinished(
      observe({ read: (read) => (observed = read), write: (write) => topic.markReaders(toWrite(write)) })
    )

    const readers = Array.from({ length: 40 }, generate.query).map(({ id, params }) => ({
      title: JSON.stringify([id, params.query]),
      call: () => (id ? people.get(id, params).catch(() => 'missing') : people.find(params)),
      mark() {
        this.isMarked = true
      },
      isMarked: true
    }))
    let [spared, unchanged] = [0, 0]
    for (let step = 0, write; step < 200; step++) {
      for (const reader of readers) {
        const result = JSON.stringify(await reader.call())
        if (!reader.isMarked)
          expect(result, `${reader.title} after ${JSON.stringify(write)}`).toBe(reader.result)
        if (result === reader.result) [spared, unchanged] = [spared + Number(!reader.isMarked), unchanged + 1]
        if (!reader.isMarked) continue
        reader.remove?.()
        Object.assign(reader, { result, isMarked: false, remove: topic.add(reader, Read.of(observed)) })
      }
      write = generate.write()
      if (write[0] === 'create' && random.chance(0.3)) write.at(-1).upsert = true
      await people[write[0]](...write.slice(1)).catch(() => undefined)
    }
    expect(spared / unchanged).toBeGreaterThan(0.7)
  }
)
