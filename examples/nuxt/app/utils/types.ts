import type { Instance } from 'rachis/vue'

export interface Tag {
  id: number
  name: string
}

export interface Todo {
  id: number
  title: string
  notes: string
  tagIds: number[]
  readonly tags: Instance<Tag>[]
}
