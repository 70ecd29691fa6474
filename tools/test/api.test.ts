import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { staleFiles, writeFiles } from '../src/api/files.js'
import { at } from './programs.js'

it('finds generated files that are missing, changed or left over, and brings them up to date', () => {
  const root = mkdtempSync(join(tmpdir(), 'rachis-api-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const files = new Map(['a', 'b', 'c'].map((name) => [`api/${name}.md`, `${name}\n`]))
  expect(writeFiles(root, files)).toEqual([...files.keys()])
  expect(staleFiles(root, files)).toEqual([])

  rmSync(join(root, 'api/a.md'))
  writeFileSync(join(root, 'api/b.md'), 'changed\n')
  writeFileSync(join(root, 'api/c.md'), 'c\r\n')
  writeFileSync(join(root, 'api/d.md'), 'left over\n')
  expect(staleFiles(root, files)).toEqual(['api/a.md', 'api/b.md', 'api/d.md'])

  writeFiles(root, files)
  expect(readdirSync(join(root, 'api'))).toEqual(['a.md', 'b.md', 'c.md'])
  expect(staleFiles(root, files)).toEqual([])
})

it("has generated files that name no folder of this checkout and none of the bundler's chunks", () => {
  const pages = ['api', 'docs/api'].flatMap((folder) =>
    readdirSync(at(folder)).map((name) => `${folder}/${name}`)
  )
  const local = (text) => text.includes(at('dist')) || /node_modules|\.d\.mts|-[\w-]{8}\.mjs/.test(text)
  expect(pages).toContain('api/knex.md')
  expect(pages.filter((page) => local(readFileSync(at(page), 'utf8')))).toEqual([])
})
