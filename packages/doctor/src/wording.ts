// Pieces that several remedies share. Options are written as source code, ready to be pasted.

export const NATIVE = "`semantics: 'native'`"

function literal(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`
}

/** An option that takes a value for each column, such as `fields: { price: 'number' }`. */
export function perColumn(option: 'fields' | 'storeDatesAs', column: string, value: string): string {
  return `\`${option}: { ${/^[a-z_$][\w$]*$/i.test(column) ? column : literal(column)}: '${value}' }\``
}

export function idOption(columns: readonly string[]): string {
  const list = columns.map(literal).join(', ')
  return `\`id: ${columns.length === 1 ? list : `[${list}]`}\``
}

/** The remedy for a value that comes back in another form: keep the old one, or accept the new one. */
export function keepOrAccept(keeping: string, column: string, type: string): string {
  return `Set ${keeping} to keep that, or accept the change with ${perColumn('fields', column, type)}.`
}
