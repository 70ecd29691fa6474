// The core's types for a parsed call, with this adapter's fields in them.
import type * as core from '@rachis/adapter-commons'
import type { SolrField } from './schema.js'

export type Condition = core.Condition<SolrField>
export type CreateCall = core.CreateCall<SolrField>
export type Filter = core.Filter<SolrField>
export type ParsedQuery = core.ParsedQuery<SolrField>
export type RecordCall = core.RecordCall<SolrField>
export type SortKey = core.SortKey<SolrField>
export type Source = core.Source<SolrField>
