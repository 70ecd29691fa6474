<script setup lang="ts">
import { useFind, type Instance } from 'rachis/vue'

const todos = useNuxtApp().$store.service('todos')
const id = Number(useRoute().params.id)
const { items: tags } = useFind<Tag>({ service: 'tags' })
// The page's own loader. What it returns is a live instance in the browser too.
const { data: todo } = await useAsyncData(`todo ${id}`, () => todos.get(id) as Promise<Instance<Todo>>)
if (!todo.value) throw createError({ status: 404, message: 'There is no such todo' })
</script>

<template>
  <div v-if="todo">
    <h1>{{ todo.title }}</h1>
    <FeathersVuexFormWrapper v-slot="{ clone, isDirty, save, reset }" :item="todo">
      <form @submit.prevent="save().catch(() => undefined)">
        <label>Title <input v-model="clone.title" required /></label>
        <label>Notes <input v-model="clone.notes" /></label>
        <label v-for="tag in tags" :key="tag.id"
          ><input v-model="clone.tagIds" type="checkbox" :value="tag.id" /> {{ tag.name }}</label
        >
        <button :disabled="!isDirty">Save</button>
        <button type="button" @click="reset">Undo</button>
      </form>
    </FeathersVuexFormWrapper>
    <p v-if="todos.errorOf('patch', id)" role="alert">Not saved: {{ todos.errorOf('patch', id)?.message }}</p>
  </div>
</template>
