import { table } from '../format.js'
import { isolated } from '../isolate.js'
import type { Section } from './section.js'

async function run<Result = string[][]>(part: string, name: string, ...args: unknown[]): Promise<Result> {
  return (await isolated<Result>(new URL(`live-${part}.ts`, import.meta.url).href, name, undefined, ...args))!
}

export const liveQueries: Section = async () => {
  const events = await run('client', 'measureEvents')
  const heaps = await run<string[]>('client', 'measureHeap')
  const costs = [
    ...(await run('server', 'measureChat')),
    ...(await run('server', 'measureUntouched', 'memory')),
    ...(await run('server', 'measureUntouched', 'SQLite')),
    ...(await run('server', 'measureWatched', true)),
    ...(await run('server', 'measureWatched', false)),
    ...(await run('server', 'measureConfigured')),
    ...(await run('absent', 'measureAbsent'))
  ]
  return {
    text: [
      table(['Event', 'Through', 'vs. `feathers-reactive`', 'vs. `@tanstack/db`', 'Events/s'], events),
      table(['Events so far', '0', '250,000', '500,000', '750,000', '1,000,000'], [['Heap', ...heaps]]),
      table(['Work', 'Cost'], costs)
    ].join('\n\n'),
    targets: `An edit is 20 times as fast as in feathers-reactive, and faster than in @tanstack/db. A move is 3 times as fast.
The heap is flat, and the chat needs no request. An untouching write takes at most 1.5 of its time, and no read.
With shareReads there are at most 20 reads. Without live, calls take no measurably longer.`
  }
}
