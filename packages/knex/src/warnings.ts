const given = new WeakMap<object, Set<string>>()

/** Tells the app's developer of a problem with its set-up, once for each `subject` and message. */
export function warnOnce(subject: object, code: string, message: string): void {
  const messages = given.get(subject) ?? new Set()
  if (messages.has(message)) return
  given.set(subject, messages.add(message))
  process.emitWarning(message, { type: 'RachisWarning', code })
}
