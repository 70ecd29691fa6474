<script setup lang="ts">
import { useFind } from 'rachis/vue'

const todos = useNuxtApp().$store.service('todos')
const { items, error } = useFind<Todo>({
  service: todos,
  params: { query: { $sort: { id: 1 } } },
  include: ['tags']
})
const { items: tags } = useFind<Tag>({ service: 'tags' })
const title = ref('')

async function add() {
  await todos.new({ title: title.value }).save()
  title.value = ''
}
</script>

<template>
  <div>
    <p v-if="error" role="alert">{{ error.message }}</p>
    <ul>
      <li v-for="todo in items" :key="todo.id">
        <NuxtLink :to="`/todos/${todo.id}`">{{ todo.title }}</NuxtLink>
        <mark v-for="tag in todo.tags" :key="tag.id">{{ tag.name }}</mark>
      </li>
    </ul>
    <form @submit.prevent="add">
      <input v-model="title" aria-label="New todo" placeholder="New todo" required />
      <button>Add</button>
    </form>

    <h2>Tags</h2>
    <FeathersVuexInputWrapper
      v-for="tag in tags"
      :key="tag.id"
      v-slot="{ current, createClone, handler }"
      :item="tag"
      prop="name"
    >
      <input
        v-model="current.name"
        :aria-label="`Tag ${tag.id}`"
        size="8"
        @focus="createClone"
        @blur="handler($event, ({ clone }) => clone.save())"
      />
    </FeathersVuexInputWrapper>
  </div>
</template>
