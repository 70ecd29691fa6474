export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  runtimeConfig: { public: { api: 'http://127.0.0.1:3031' } },
  app: { head: { title: 'Todos', htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] } },
  // Nitro's copy of the dependencies would lack files that Node's `module-sync` condition chooses.
  nitro: { externals: { trace: false } },
  // Rachis is linked from this repository, where it would find another Vue. An app that installs it needs none of this.
  build: { transpile: ['rachis'] },
  vite: { resolve: { dedupe: ['vue'] } },
  typescript: { tsConfig: { compilerOptions: { paths: { vue: ['../node_modules/vue'] } } } }
})
