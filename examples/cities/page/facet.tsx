import type { FacetOption } from 'rachis/search'
import { inWords } from './data.js'

interface Props {
  title: string
  options: FacetOption[]
  /** A box follows this at once, whereas the options follow with the server's answer. */
  chosen: unknown[]
  label(option: FacetOption): string
  onChange(values: unknown[]): void
}

export function Facet({ title, options, chosen, label, onChange }: Props) {
  const toggle = (value: unknown) =>
    onChange(chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value])
  return (
    <fieldset>
      <legend>{title}</legend>
      {options.length === 0 && <p className="note">None</p>}
      {options
        .toSorted((a, b) => b.count - a.count || label(a).localeCompare(label(b)))
        .map((option) => (
          <label key={String(option._id)}>
            <input
              type="checkbox"
              checked={chosen.includes(option._id)}
              onChange={() => toggle(option._id)}
            />
            <span>{label(option)}</span>
            <data value={option.count}>{inWords(option.count)}</data>
          </label>
        ))}
    </fieldset>
  )
}
