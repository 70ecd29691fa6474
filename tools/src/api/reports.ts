// The reports in `api/`: every type that an app can reach from an entry point, without its comments.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor'
import ts from 'typescript'
import { ROOT } from '../vitest.js'
import type { Entry, Files } from './entries.js'

function configure({ name, types }: Entry, tsconfig: string, work: string): ExtractorConfig {
  const silent = { default: { logLevel: ExtractorLogLevel.None } }
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: types,
      compiler: { tsconfigFilePath: tsconfig },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: name,
        reportFolder: work,
        reportTempFolder: join(work, 'drafts')
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        // In a report, these would name the bundler's chunks.
        extractorMessageReporting: silent,
        tsdocMessageReporting: silent
      }
    }
  })
}

/** What an entry point adds to the types of other packages. API Extractor leaves that out. */
function augmentations(types: string): string[] {
  const source = ts.createSourceFile(types, readFileSync(types, 'utf8'), ts.ScriptTarget.Latest)
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
  return source.statements
    .filter((node) => ts.isModuleDeclaration(node) && !(node.flags & ts.NodeFlags.Namespace))
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, source))
}

/** Drops comments and the notes on what is documented, so that a report changes only when a type does. */
function declarations(report: string): string {
  return /^```ts\n([^]*)^```/m
    .exec(report)![1]!
    .replace(/^ *\/\/ (@public|\(undocumented\)|\(No @packageDocumentation).*\n/gm, '')
    .replace(/ *\/\*\*[^]*?\*\//g, '')
    .trim()
}

export function makeReports(entries: readonly Entry[], tsconfig: string, work: string): Files {
  const configs = entries.map((entry) => configure(entry, tsconfig, work))
  const compilerState = CompilerState.create(configs[0]!, {
    additionalEntryPoints: entries.map(({ types }) => types)
  })
  return new Map(
    entries.map(({ specifier, name, types }, at) => {
      const { succeeded } = Extractor.invoke(configs[at]!, {
        compilerState,
        localBuild: true,
        messageCallback: (message) => (message.handled = message.logLevel !== ExtractorLogLevel.Error)
      })
      if (!succeeded) throw new Error(`API Extractor could not read the types of ${specifier}.`)
      const report = declarations(readFileSync(join(work, `${name}.api.md`), 'utf8'))
      const code = [report, ...augmentations(types)].join('\n\n')
      const note =
        '`npm run api` writes this file. A type without `export` is reachable through one that has it.'
      return [
        `api/${name}.md`,
        `# Public types of \`${specifier}\`\n\n${note}\n\n\`\`\`ts\n${code}\n\`\`\`\n`
      ]
    })
  )
}
