import { inWords, STEP } from './data.js'

/** The last bar also has all larger cities. */
const BARS = 31

export function Histogram({ buckets = [] }: { buckets?: Record<string, unknown>[] }) {
  const counts = Array<number>(BARS).fill(0)
  for (const { from, count } of buckets)
    counts[Math.min(Math.max(Number(from) / STEP, 0), BARS - 1)]! += Number(count)
  const tallest = Math.log1p(Math.max(...counts))
  const rangeOf = (at: number) =>
    `${inWords(at * STEP)} ${at === BARS - 1 ? 'or more' : `to ${inWords((at + 1) * STEP - 1)}`}`
  return (
    <figure>
      <ol>
        {counts.map((count, at) => (
          <li
            key={at}
            title={`${rangeOf(at)} people: ${inWords(count)}`}
            aria-hidden={count === 0}
            style={{ height: `${(100 * Math.log1p(count)) / tallest}%` }}
          />
        ))}
      </ol>
      <figcaption>
        <span>0</span> Cities by population (heights on a log scale) <span>3M+</span>
      </figcaption>
    </figure>
  )
}
