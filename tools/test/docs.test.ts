import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { runCompliance } from '@rachis/adapter-tests'
import ts from 'typescript'
import { expect, it, onTestFinished } from 'vitest'
import { loadSubjects } from '../src/subjects.js'
import { askServices, readPage } from '../src/support.js'
import { at } from './programs.js'

const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(at('docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, text: readFileSync(at(page), 'utf8') }))

/** Compiles each source as a module of the example, which has the built package and the drivers. */
function typeErrors(sources) {
  const files = new Map(
    sources.map(([name, code]) => [
      at(`examples/cities/${name.replace(/\W/g, '-')}.${/^import .*react/m.test(code) ? 'tsx' : 'mts'}`),
      code
    ])
  )
  const options = {
    strict: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: {
      vue: [at('node_modules/vue/dist/vue.d.mts')],
      'feathers-casl': [at('tools/node_modules/feathers-casl/dist/index.d.ts')]
    },
    typeRoots: [at('tools/node_modules/@types')]
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (file) => files.get(file) ?? readFile(file)
  const program = ts.createProgram([...files.keys()], options, host)
  expect(program.getSourceFile(at('dist/index.d.mts'))).toBeDefined()
  return ts.getPreEmitDiagnostics(program).map((problem) => ts.formatDiagnostic(problem, host))
}

it('has code blocks that type-check against the built package', () => {
  const blocks = pages.flatMap(({ page, text }) =>
    [...text.matchAll(/^```(?:[jt]sx?|javascript|typescript)\n([^]*?)^```/gm)].map(([, code], index) => [
      `${page} ${index + 1}`,
      code
    ])
  )
  const wrong = ['wrong', "import { MemoryService } from 'rachis/memory'\nnew MemoryService({ indexes: 1 })"]
  expect(blocks.length).toBeGreaterThan(15)
  expect(typeErrors([...blocks, wrong])).toEqual([expect.stringContaining('wrong.mts')])
})

/** What the examples of the kit take for granted. */
const GIVEN = `
  import { compileComparator, compileMatcher, documentSchema, shapeOf } from 'rachis'
  import type { AdapterParams, AdapterQuery, CommonOptions, CreateCall, Row } from 'rachis'
  declare const capabilities: import('rachis').Capabilities
  declare const engine: Engine
  declare const field: import('rachis').Field
  declare const query: import('rachis').ParsedQuery
  declare const rows: Row[]`

it('has a description and an example that type-checks for each export of the kit', () => {
  const program = ts.createProgram([at('dist/kit.d.mts')], { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(at('dist/kit.d.mts')))
  )
  const imports = `import { ${exported.map(({ name }) => name).join(', ')} } from 'rachis/kit'`
  const examples = exported.map((alias) => {
    const symbol = checker.getAliasedSymbol(alias)
    const example = ts.displayPartsToString(
      symbol.getJsDocTags(checker).find(({ name }) => name === 'example')?.text
    )
    expect(symbol.getDocumentationComment(checker), alias.name).not.toEqual([])
    expect(example, alias.name).toContain(alias.name)
    return [`kit ${alias.name}`, `${imports}${GIVEN}\n${example.replace(/```(ts)?/g, '')}`]
  })
  expect(typeErrors(examples)).toEqual([])
})

it('has a first adapter that passes the stages that its page names', async () => {
  const { text } = pages.find(({ page }) => page === 'docs/adapters.md')
  // Beside the example, from where it finds the built package.
  const file = at(`examples/file-adapter/node_modules/first-adapter-${process.pid}.mjs`)
  writeFileSync(
    file,
    ts.transpile(/^```ts\n([^]*?)^```/m.exec(text)[1], { module: 'esnext', target: 'es2023' })
  )
  onTestFinished(() => rmSync(file))
  const { MapService } = await import(file)
  const makeService = ({ fields }, options) => new MapService({ fields, ...options })
  expect(text).toContain('passes the first three stages')
  expect((await runCompliance({ name: 'map', makeService, stages: [1, 2, 3] })).failed).toEqual([])
})

function anchorsOf(file) {
  const headings = [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)]
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  )
}

it('has links that lead somewhere', () => {
  const broken = pages.flatMap(({ page, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const file = at(path ? join(dirname(page), path) : page)
        return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`)
  )
  expect(broken).toEqual([])
})

it("has a support table that agrees with each service's capabilities", async () => {
  const subjects = await loadSubjects()
  onTestFinished(() => Promise.all(subjects.map((subject) => subject.close?.())))
  const [asked, written] = [await askServices(subjects), readPage()]
  expect(Object.keys(asked)).toContain('SQLite')
  for (const engine of Object.keys(asked)) expect(written[engine], engine).toEqual(asked[engine])
})
