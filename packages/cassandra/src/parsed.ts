// The core's types for a parsed call, with this adapter's fields in them.
import type * as core from '@rachis/adapter-commons'
import type { Column } from './table.js'

export type Condition = core.Condition<Column>
export type CreateCall = core.CreateCall<Column>
export type Filter = core.Filter<Column>
export type ParsedQuery = core.ParsedQuery<Column>
export type RecordCall = core.RecordCall<Column>
export type SortKey = core.SortKey<Column>
