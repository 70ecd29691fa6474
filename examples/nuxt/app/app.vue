<script setup lang="ts">
const { $client, $token } = useNuxtApp()

async function logOut() {
  await navigateTo('/login')
  await $client.logout()
}
</script>

<template>
  <header>
    <NuxtLink to="/">Todos</NuxtLink>
    <button v-if="$token" @click="logOut">Log out</button>
  </header>
  <main><NuxtPage /></main>
</template>

<style>
body {
  max-width: 34rem;
  margin: 2rem auto;
  padding: 0 1rem;
  font:
    16px/1.5 system-ui,
    sans-serif;
}
header,
li,
form {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.5rem;
  margin: 0.6rem 0;
}
header {
  justify-content: space-between;
  font-size: 1.3rem;
}
ul {
  padding: 0;
}
button,
input {
  padding: 0.3rem 0.6rem;
  font:
    1rem system-ui,
    sans-serif;
}
mark {
  padding: 0 0.6rem;
  border-radius: 1rem;
  background: #e4f3ee;
  color: #0d7a63;
  font-size: 0.85rem;
}
[role='alert'] {
  color: #b3261e;
}
</style>
