import js from '@eslint/js'
import ts from 'typescript-eslint'

const unused = { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true }

export default ts.config(
  { ignores: ['**/dist/', '**/.data/', '**/.nuxt/', '**/.output/'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', unused],
      // A service gets its public methods at run time, and their types from an interface of the same name.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }]
    }
  },
  {
    files: ['**/*.js'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly' } }
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { globals: { process: 'readonly', require: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' }
  },
  {
    files: ['packages/*/src/**', 'adapter-tests/src/**', 'servers/src/**'],
    languageOptions: {
      parserOptions: { project: 'tsconfig.json', tsconfigRootDir: `${import.meta.dirname}/..` }
    },
    rules: { '@typescript-eslint/no-floating-promises': 'error' }
  },
  {
    // What these adapters can use, anyone's can.
    files: ['packages/{memory,knex,mongodb,cassandra,solr}/src/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^@rachis/(?!adapter-commons(/kit)?$)|adapter-commons/src' }] }
      ]
    }
  },
  {
    // These run in browsers too.
    files: ['packages/{adapter-commons,memory,client,rx,react,vue}/src/**'],
    ignores: ['packages/adapter-commons/src/transactions/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'Buffer', 'process', 'setImmediate']
    }
  }
)
