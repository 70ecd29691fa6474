import { useRef, useState, type FormEvent, type ReactNode } from 'react'
import { flushSync } from 'react-dom'

interface Props {
  label: string
  value: string
  children: ReactNode
  onSave(text: string): Promise<unknown>
}

/** A value that can be edited in place: Enter saves, and Escape cancels. A refused text stays, with the reason. */
export function Cell({ label, value, children, onSave }: Props) {
  const [edit, setEdit] = useState<{ text: string; isSaving?: boolean; refusal?: string }>()
  const button = useRef<HTMLButtonElement>(null)
  /** Another tab may change the value meanwhile, and an untouched text must not undo that. */
  const opened = useRef(value)
  const close = () => {
    const hadFocus = document.activeElement?.ariaLabel === label
    flushSync(() => setEdit(undefined))
    if (hadFocus) button.current?.focus()
  }
  const submit = (event: FormEvent) => {
    event.preventDefault()
    const text = edit!.text.trim()
    if (text === opened.current) return close()
    setEdit({ text, isSaving: true })
    onSave(text).then(close, (error: Error) => setEdit({ text, refusal: `Not saved. ${error.message}` }))
  }
  return (
    <td>
      {edit ? (
        <form onSubmit={submit}>
          <input
            autoFocus
            aria-label={label}
            aria-invalid={Boolean(edit.refusal)}
            readOnly={edit.isSaving}
            value={edit.text}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setEdit({ text: event.target.value })}
            onKeyDown={(event) => event.key === 'Escape' && close()}
            onBlur={() => edit.text === opened.current && setEdit(undefined)}
          />
          {edit.refusal && <p role="alert">{edit.refusal}</p>}
        </form>
      ) : (
        <button
          ref={button}
          title={`Edit: ${label}`}
          onClick={() => setEdit({ text: (opened.current = value) })}
        >
          {children}
        </button>
      )}
    </td>
  )
}
