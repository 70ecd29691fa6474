import { useEffect, useState } from 'react'
import { inWords, PAGE_SIZE, useCities, type Choice } from './data.js'
import { Facet } from './facet.js'
import { Histogram } from './histogram.js'
import { Table } from './table.js'

declare const ENGINE: { name: string; lacks?: string }

const EVERYTHING: Choice = {
  text: '',
  countries: [],
  kinds: [],
  sortField: 'population',
  sortDir: 'desc',
  page: 1
}
const TYPING_MS = 150

export function App() {
  const [choice, setChoice] = useState(EVERYTHING)
  const [typed, setTyped] = useState('')
  const choose = (change: Partial<Choice>) => setChoice((earlier) => ({ ...earlier, page: 1, ...change }))
  useEffect(() => {
    if (typed === choice.text) return
    const timer = setTimeout(() => choose({ text: typed }), TYPING_MS)
    return () => clearTimeout(timer)
  }, [typed, choice.text])

  const { data, error, isFetching, isOffline, refetch } = useCities(choice)
  const total = data?.resultsCount.count ?? 0
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE))
  if (data && !isFetching && choice.page > pages) choose({ page: pages })
  const reset = () => [setTyped(''), setChoice(EVERYTHING)]

  return (
    <>
      <header>
        <h1>Cities of the world</h1>
        <p role="status" className={isOffline ? 'link offline' : 'link'}>
          {isOffline ? 'Offline. Reconnecting…' : `Live from ${ENGINE.name}`}
        </p>
        <input
          type="search"
          aria-label="Search by name"
          placeholder="Search by name"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        {ENGINE.lacks && <p className="note">{ENGINE.lacks}</p>}
      </header>

      <main aria-busy={isFetching}>
        {error && !isOffline && (
          <p role="alert" className="problem">
            The search failed: {error.message} <button onClick={refetch}>Try again</button>
          </p>
        )}
        {!data && !error && (
          <p className="card blank">{isOffline ? 'Waiting for the server…' : 'Loading…'}</p>
        )}
        {data && (
          <>
            <aside className="card">
              <Facet
                title="Country"
                options={data.countries}
                chosen={choice.countries}
                label={({ value, lookup }) => String(lookup?.name ?? value)}
                onChange={(countries) => choose({ countries })}
              />
              <Facet
                title="Kind"
                options={data.kinds}
                chosen={choice.kinds}
                label={({ value }) => (value ? 'Capital' : value === null ? 'Unknown' : 'Other city')}
                onChange={(kinds) => choose({ kinds })}
              />
            </aside>
            <section className="card">
              <h2 aria-live="polite">
                {inWords(total)} {total === 1 ? 'city' : 'cities'}
              </h2>
              {total === 0 ? (
                <p className="blank">
                  No city matches. <button onClick={reset}>Clear the search</button>
                </p>
              ) : (
                <>
                  <Histogram buckets={data.charts.sizes} />
                  <Table cities={data.results} choice={choice} isOffline={isOffline} onSort={choose} />
                  <nav aria-label="Pages">
                    <button
                      aria-disabled={choice.page === 1}
                      onClick={() => choose({ page: Math.max(1, Math.min(choice.page - 1, pages)) })}
                    >
                      Previous
                    </button>
                    Page {inWords(choice.page)} of {inWords(pages)}
                    <button
                      aria-disabled={choice.page >= pages}
                      onClick={() => choose({ page: Math.min(choice.page + 1, pages) })}
                    >
                      Next
                    </button>
                  </nav>
                </>
              )}
            </section>
          </>
        )}
      </main>

      <footer>
        Open a second tab, and edit a city there. City data from GeoNames (geonames.org, CC BY 4.0).
      </footer>
    </>
  )
}
