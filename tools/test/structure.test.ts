// Rules on the shape of the source that neither the linter nor the type checker can state.
import { readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { at } from './programs.js'

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(at('tsconfig.json'), {}, ts.sys)
const short = (file) => relative(at(''), file)

function cyclesOf(graph) {
  const [cycles, done] = [[], new Set()]
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' > '))
    else if (!done.has(file)) for (const next of graph.get(file) ?? []) visit(next, [...path, file])
    done.add(file)
  }
  for (const file of graph.keys()) visit(file, [])
  return cycles
}

it('has no import cycle, also among types', () => {
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName[0] === '.')
      .map(({ fileName }) => short(join(dirname(file), fileName.replace(/js$/, 'ts'))))
  expect(
    cyclesOf(
      new Map([
        ['a', ['b']],
        ['b', ['a']]
      ])
    )
  ).toEqual(['a > b > a'])
  expect(cyclesOf(new Map(fileNames.map((file) => [short(file), importsOf(file)])))).toEqual([])
})

const COMPILERS = [
  'packages/adapter-commons/src/evaluate/match.ts',
  'packages/knex/src/compile/conditions.ts',
  'packages/mongodb/src/compile/filter.ts',
  'packages/cassandra/src/conditions.ts',
  'packages/solr/src/compile/filter.ts'
]

const parsed = new Map()

it.each([
  ['an operator', "| 'regex' | 'size'", "| 'regex' | 'size' | 'added'"],
  [
    'a kind of node',
    "  | { readonly op: 'null';",
    "  | { readonly op: 'added'; readonly field: F; readonly slot: number }\n  | { readonly op: 'null';"
  ]
])('makes %s that is added to the tree a type error in each compiler', (_what, before, after) => {
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.getSourceFile = (file, version) => {
    if (file.endsWith('query/tree.ts'))
      return ts.createSourceFile(file, host.readFile(file).replace(before, after), version)
    return parsed.get(file) ?? parsed.set(file, getSourceFile(file, version)).get(file)
  }
  const program = ts.createProgram(COMPILERS.map(at), options, host)
  const compiles = (file) => program.getSemanticDiagnostics(program.getSourceFile(at(file))).length === 0
  expect(COMPILERS.filter(compiles)).toEqual([])
  expect(compiles('packages/adapter-commons/src/query/tree.ts')).toBe(true)
})
