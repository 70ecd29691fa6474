import { resolveLimits } from '../limits.js'
import { own, type Row } from '../objects.js'
import type { Field } from '../schema.js'
import { TypedOperands } from './typed-operands.js'
import { ALWAYS, and, or, type Condition, type Filter } from './tree.js'

/**
 * The conditions that match records by their values in some fields, for reading rows again or writing those that
 * were picked.
 *
 * @param within Conditions that the records must meet as well.
 *
 * @example
 * ```ts
 * const { where, values } = filterByKeys(query.idFields, [{ id: 1 }, { id: 2 }], query)
 * ```
 */
export function filterByKeys<F extends Field>(
  fields: readonly F[],
  records: readonly Row[],
  within: Filter<F> = { where: ALWAYS, values: [] }
): Filter<F> {
  const operands = new TypedOperands(resolveLimits(undefined), [...within.values])
  const equals = (record: Row): Condition =>
    and(fields.map((field) => operands.equals(field, own(record, field.key))))
  const [first] = fields
  const keys =
    fields.length === 1 && records.length > 1
      ? operands.oneOf(
          first!,
          records.map((record) => own(record, first!.key))
        )
      : or(records.map(equals))
  return { where: and([keys as Condition<F>, within.where]), values: operands.values }
}
