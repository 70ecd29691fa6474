<script setup lang="ts">
const { $client } = useNuxtApp()
const credentials = reactive({ strategy: 'local', name: '', password: '' })
const problem = ref('')

async function logIn() {
  try {
    await $client.authenticate({ ...credentials })
    await navigateTo('/')
  } catch (error) {
    problem.value = (error as Error).message
  }
}
</script>

<template>
  <form method="post" @submit.prevent="logIn">
    <label>Name <input v-model="credentials.name" autocomplete="username" /></label>
    <label>Password <input v-model="credentials.password" type="password" /></label>
    <button>Log in</button>
    <p v-if="problem" role="alert">{{ problem }}</p>
  </form>
</template>
