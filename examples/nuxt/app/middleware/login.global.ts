export default defineNuxtRouteMiddleware(({ path }) => {
  if (path !== '/login' && !useNuxtApp().$token.value) return navigateTo('/login')
})
