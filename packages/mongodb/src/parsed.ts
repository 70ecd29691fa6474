// The core's types for a parsed call, with this adapter's fields in them.
import type * as core from '@rachis/adapter-commons'
import type { MongoField } from './values.js'

export type Change = core.Change<MongoField>
export type Condition = core.Condition<MongoField>
export type CreateCall = core.CreateCall<MongoField>
export type Filter = core.Filter<MongoField>
export type ParsedQuery = core.ParsedQuery<MongoField>
export type PatchCall = core.PatchCall<MongoField>
export type RecordCall = core.RecordCall<MongoField>
export type Selection = core.Selection<MongoField>
export type SortKey = core.SortKey<MongoField>
export type Source = core.Source<MongoField>
export type UpdateCall = core.UpdateCall<MongoField>
