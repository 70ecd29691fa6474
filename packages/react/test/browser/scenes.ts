// The components that the tests show. Each gives its state as text.
import * as React from 'react'
import { FigbirdProvider, useFind, useGet, useMutation, useSearch } from '../../src/index.js'

const h = React.createElement
const show = (id, text) => h('output', { id }, text)
const texts = (notes) => notes?.map(({ text }) => text).join(' ') ?? 'nothing'

/** What a test reads or calls in the page. */
export const probe = { renders: [], torn: [] }

class Boundary extends React.Component {
  state = {}
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    probe.retry = () => this.setState({ error: undefined })
    return this.state.error ? show('out', `caught ${this.state.error.name}`) : this.props.children
  }
}

function List({ params }) {
  const list = (probe.list = useFind('notes', params))
  probe.writes = useMutation('notes')
  return h(
    'div',
    null,
    show('out', `${texts(list.data)} of ${list.meta.total}`),
    show('write', probe.writes.status)
  )
}

function One({ id }) {
  return show('out', useGet('notes', id, { suspense: true, onProgress: () => undefined }).data.text)
}

const Row = React.memo(({ note }) => {
  probe.renders.push(note.id)
  return h('li', { id: `row-${note.id}` }, note.text)
})

function Rows({ query }) {
  const params = { query, inline: new Map() }
  return h(
    'ul',
    null,
    useFind('notes', params).data?.map((note) => h(Row, { key: note.id, note }))
  )
}

function Search({ request }) {
  const { data } = useSearch(request)
  probe.renders.push(Boolean(data))
  return show(
    'out',
    `${texts(data?.results)}; ${data?.tags.map(({ _id, count }) => `${_id} ${count}`).sort()}`
  )
}

/** It is slow, so that React yields in the middle of a transition, and events come in between. */
function Slow() {
  const { data } = useGet('notes', 1)
  for (const end = performance.now() + 3; performance.now() < end;);
  React.useLayoutEffect(() => {
    const shown = new Set([...document.querySelectorAll('li')].map(({ textContent }) => textContent))
    if (shown.size > 1) probe.torn.push([...shown])
  })
  return h('li', null, data?.text)
}

function Many({ count }) {
  return h(
    'ul',
    null,
    Array.from({ length: count }, (_, key) => h(Slow, { key }))
  )
}

const SCENES = { List, One, Rows, Search, Many }

export function scene(figbird, name, props) {
  const waiting = h(React.Suspense, { fallback: show('out', 'waiting') }, h(SCENES[name], props))
  return h(React.StrictMode, null, h(FigbirdProvider, { figbird }, h(Boundary, null, waiting)))
}
