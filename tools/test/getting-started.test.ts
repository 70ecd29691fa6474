// `npm run check-package` runs the first half of the page.
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { codeBlocks } from '../src/code-blocks.js'
import { at } from './programs.js'

const blocks = codeBlocks('docs/getting-started.md', 'An app from the Feathers generator')
const codeIn = (wanted) => blocks.filter(({ language }) => language === wanted).map(({ code }) => code)
const example = (path) => readFileSync(at(`examples/generated-app/${path}`), 'utf8')

/** Each imported name with its package, however the imports are grouped. */
const importsOf = (code) =>
  [...code.matchAll(/import (?:type )?\{(.*)\} from '(.*)'/g)].flatMap(([, names, from]) =>
    names.split(',').map((name) => `${name.replace('type ', '').trim()} from ${from}`)
  )

it('installs and removes the packages in which the example differs from a generated app', () => {
  const { dependencies } = JSON.parse(example('package.json'))
  const { name, version } = JSON.parse(readFileSync(at('package.json'), 'utf8'))
  const commands = codeIn('sh').join('')
  expect(/^npm install (.*)/m.exec(commands)[1]).toBe(`../${name}-${version}.tgz`)
  expect(dependencies).toHaveProperty([name])
  expect(dependencies).not.toHaveProperty([/^npm uninstall (.*)/m.exec(commands)[1]])
})

it("shows changes that lead to the example's service class", () => {
  const source = example('src/services/messages/messages.class.ts')
  const lines = codeIn('diff').join('').split('\n')
  const after = lines.filter((line) => !line.startsWith('-')).map((line) => line.slice(1).trim())
  const removed = lines.filter((line) => line.startsWith('-')).join('\n')

  const fromRachis = importsOf(source).filter((name) => name.includes('from rachis'))
  expect(importsOf(after.join('\n')).sort()).toEqual(fromRachis.sort())
  expect(importsOf(removed).sort()).toEqual(fromRachis.map((name) => name.replace('rachis', '@feathersjs')))

  const options = after.filter((line) => line && !line.startsWith('import'))
  expect(options.join(' ')).toBe(/return \{[^}]*\}/.exec(source)[0].replace(/\s+/g, ' '))
})
