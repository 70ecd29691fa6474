// SQLite has no date type, so what changes depends on the form in which a column holds its dates.
import { own } from '@rachis/adapter-commons/kit'
import { keepOrAccept, NATIVE, perColumn } from '../wording.js'
import { isNumber, type Check, type Facts } from './facts.js'

/** As milliseconds these fall in January 1970, and as seconds in the years 1973 to 2054. */
function mayBeSeconds(value: unknown): boolean {
  return isNumber(value) && value >= 1e8 && value < 31 * 86_400_000 && Number(value) % 86_400_000 !== 0
}

function chosenForm({ name, column, options: { storeDatesAs } }: Facts): unknown {
  return typeof storeDatesAs === 'object'
    ? (own(storeDatesAs, name) ?? own(storeDatesAs, column.name))
    : storeDatesAs
}

export const checkDateForm: Check = ({ name, type, engine, values, isUndecided }) => {
  if (engine !== 'sqlite' || type !== 'date' || !isUndecided) return undefined
  const isZoneless = (value: unknown): boolean => typeof value === 'string' && /[T ][\d:.]+$/.test(value)
  const zone = values.some(isZoneless) ? ' Its text without an offset is read as UTC.' : ''
  return {
    code: 'date-form',
    severity: 'silent',
    message: `Values came back as the stored number or text, and now come back as Dates.${zone}`,
    remedy: keepOrAccept(NATIVE, name, type)
  }
}

export const checkDateStorage: Check = (facts) => {
  const { name, type, engine, values, column, isDeclared } = facts
  if (engine !== 'sqlite' || type !== 'date') return undefined
  const { units = [], dates } = column.forms ?? {}
  const chosen = chosenForm(facts)
  const storing = (form: string): string => perColumn('storeDatesAs', name, form)
  // Text is only a form to write in, so under it numbers are read as they would be without the option.
  const readsSeconds =
    chosen && chosen !== 'text' && chosen !== 'iso' ? chosen === 'seconds' : units.includes('seconds')
  const keeping = isDeclared ? `${NATIVE}, without the column in \`fields\`,` : NATIVE

  if (!readsSeconds && values.some(mayBeSeconds)) {
    return {
      code: 'date-misread',
      severity: 'silent',
      message:
        'Some numbers in this column look like Unix seconds. Rachis takes them for milliseconds, so they come back as dates in January 1970.',
      remedy: `Set ${storing('seconds')} to read both units and write seconds, or multiply those values by 1000 in a migration. ${keeping} keeps the numbers as they are.`
    }
  }
  if (chosen) return undefined
  if (dates === 'seconds' || dates === 'julian') {
    const unit = dates === 'julian' ? 'Julian days' : 'Unix seconds'
    return {
      code: 'date-seconds',
      severity: 'data',
      message: `This column holds ${unit}, and Dates are now stored that way. A number in data or in a query was used as it came. It is now taken for milliseconds, so it means a day in January 1970.`,
      remedy: `Set ${perColumn('fields', name, dates === 'julian' ? 'number' : 'integer')} to keep using numbers. If the app gives Dates, accept the change with ${storing(dates)}.`
    }
  }
  if (dates === 'microseconds') {
    if (isDeclared) return undefined
    return {
      code: 'date-storage',
      severity: 'data',
      message:
        'This column holds Unix microseconds, and Dates are now stored that way. A number in data or in a query is now taken for milliseconds.',
      remedy: `Set ${perColumn('fields', name, 'integer')} to keep using numbers, or accept the change with ${perColumn('fields', name, 'date')}.`
    }
  }
  const hasText = values.some((value) => typeof value === 'string')
  if (typeof dates === 'object') {
    const form = dates.separator === 'T' ? 'iso' : 'text'
    return {
      code: 'date-storage',
      severity: 'data',
      message:
        'This column holds dates as text. A Date was stored as milliseconds and text as it came. Both are now stored as text in the form that the column has.',
      remedy: `Set ${keeping} to keep that, or settle the form with ${storing(form)}.`
    }
  }
  if (dates === 'milliseconds' && !hasText && units.length === 0) return undefined
  const state =
    values.length === 0
      ? 'has no dates to go by'
      : 'holds dates in several forms, which now sort and compare as instants'
  return {
    code: 'date-storage',
    severity: 'data',
    message: `This column ${state}. Text given as data was stored as it came, and is now stored as milliseconds.`,
    remedy: `Set ${keeping} to keep that, or choose one form, such as ${storing('iso')} or ${storing('milliseconds')}.`
  }
}
