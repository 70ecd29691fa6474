// The core's types for a parsed call, with this adapter's fields in them.
import type * as core from '@rachis/adapter-commons'
import type { Args } from '../compile/sql.js'
import type { SqlField } from './types.js'

export type Change = core.Change<SqlField>
export type Condition = core.Condition<SqlField>
export type CreateCall = core.CreateCall<SqlField>
export type ParsedQuery = core.ParsedQuery<SqlField> & Pick<Args, 'usual'>
export type RecordCall = core.RecordCall<SqlField>
export type Selection = core.Selection<SqlField>
export type SortKey = core.SortKey<SqlField>
export type Source = core.Source<SqlField>
export type UpdateCall = core.UpdateCall<SqlField>
