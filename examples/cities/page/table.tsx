import { useState } from 'react'
import { Cell } from './cell.js'
import { inWords, useMutation, type Choice, type City } from './data.js'

const COLUMNS = [
  ['name', 'City'],
  ['country', 'Country'],
  ['population', 'Population']
] as const

interface Props {
  cities: City[]
  choice: Choice
  isOffline: boolean
  onSort(order: Partial<Choice>): void
}

export function Table({ cities, choice: { sortField, sortDir }, isOffline, onSort }: Props) {
  const { patch } = useMutation('cities')
  const save = (id: number, change: object) =>
    isOffline ? Promise.reject(new Error('You are offline')) : patch(id, change)
  // A row in which the visitor is typing stays, even if another edit moves it off the page.
  const [draft, setDraft] = useState<City>()
  const rows = draft && !cities.some(({ id }) => id === draft.id) ? [...cities, draft] : cities
  const sortBy = (field: Choice['sortField']) => {
    const descends = field === sortField ? sortDir === 'asc' : field === 'population'
    onSort({ sortField: field, sortDir: descends ? 'desc' : 'asc' })
  }
  return (
    <table>
      <thead>
        <tr>
          {COLUMNS.map(([field, title]) => (
            <th
              key={field}
              aria-sort={field !== sortField ? undefined : sortDir === 'asc' ? 'ascending' : 'descending'}
            >
              <button onClick={() => sortBy(field)}>{title}</button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ id, name, country, countryInfo, population, capital }, at) => (
          <tr
            key={id}
            onInput={() => setDraft(rows[at])}
            onSubmit={() => setDraft(undefined)}
            onBlur={() => setDraft(undefined)}
            onKeyDown={({ key }) => key === 'Escape' && setDraft(undefined)}
          >
            <Cell label={`Name of ${name}`} value={name} onSave={(text) => save(id, { name: text })}>
              {name} {capital && <small>capital</small>}
            </Cell>
            <Cell
              label={`Country code of ${name}`}
              value={country}
              onSave={(text) => save(id, { country: text.toUpperCase() })}
            >
              <abbr>{country}</abbr> {countryInfo && <span>{countryInfo.name}</span>}
            </Cell>
            <Cell
              label={`Population of ${name}`}
              value={String(population)}
              onSave={(text) => save(id, { population: text.replace(/,(?=\d{3}\b)/g, '') })}
            >
              {inWords(population)}
            </Cell>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
