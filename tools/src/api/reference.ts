// The reference in `docs/api/`, from the TSDoc in the built declarations.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import {
  Application,
  Comment,
  Converter,
  ReflectionKind,
  TSConfigReader,
  type Context,
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
  type SignatureReflection,
  type TypeDocOptions
} from 'typedoc'
import type { PluginOptions } from 'typedoc-plugin-markdown'
import ts from 'typescript'
import type { Entry, Files } from './entries.js'
import { CompactTheme } from './theme.js'

const OPTIONS: TypeDocOptions & PluginOptions = {
  plugin: [import.meta.resolve('typedoc-plugin-markdown')],
  theme: 'compact',
  router: 'module',
  readme: 'none',
  logLevel: 'Warn',
  // API Extractor has compiled the same files.
  skipErrorChecking: true,
  validation: { notExported: false },
  disableSources: true,
  excludeExternals: true,
  excludePrivate: true,
  hidePageHeader: true,
  hidePageTitle: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  parametersFormat: 'none',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  propertyMembersFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideSources: true, hideModifiers: true }
}

/** The classes and interfaces above this one that have a section of their own. */
function parentsOf({ extendedTypes = [] }: DeclarationReflection): DeclarationReflection[] {
  return extendedTypes
    .flatMap((type) => (type.type === 'reference' && type.reflection?.isDeclaration() ? type.reflection : []))
    .flatMap((parent) => [parent, ...parentsOf(parent)])
}

function textOf(member: DeclarationReflection): string {
  const parts = [member, ...member.getAllSignatures()].flatMap(({ comment }) => comment?.summary ?? [])
  return [...new Set(parts.map(({ text }) => text))].join('')
}

/** Whether the section of a parent has this member, and the member has nothing to add to it. */
function isRepeated(member: DeclarationReflection, owner: DeclarationReflection): boolean {
  const above = parentsOf(owner).flatMap(({ children = [] }) =>
    children.filter(({ name }) => name === member.name)
  )
  if (above.length === 0) return false
  if (member.inheritedFrom) return true
  if (member.kindOf([ReflectionKind.Constructor, ReflectionKind.Property])) return false
  return ['', ...above.map(textOf)].includes(textOf(member))
}

function dropRepeatedMembers(project: ProjectReflection): void {
  const owners = project.getReflectionsByKind(ReflectionKind.ClassOrInterface) as DeclarationReflection[]
  const repeated = owners.flatMap(
    (owner) => owner.children?.filter((member) => isRepeated(member, owner)) ?? []
  )
  for (const member of repeated) project.removeReflection(member)
}

/** The text of the declarations that the build copied from other packages. */
function inlinedDeclarations(dist: string): string {
  return readdirSync(dist)
    .filter((file) => file.endsWith('.d.mts'))
    .flatMap(
      (file) =>
        readFileSync(join(dist, file), 'utf8').match(/^\/\/#region .*node_modules[^]*?^\/\/#endregion/gm) ??
        []
    )
    .join('\n')
}

/** Drops comments that were written for something else: another package's code, or a parent class or interface. */
function dropBorrowedComments(project: ProjectReflection, inlined: string): void {
  const isBorrowed = (reflection: Reflection): boolean => {
    const [opening] = Comment.combineDisplayParts(reflection.comment?.summary).split('\n')
    if (opening && inlined.includes(`* ${opening}`)) return true
    return (
      reflection.isDeclaration() &&
      parentsOf(reflection).some((parent) => textOf(parent) === textOf(reflection))
    )
  }
  const borrowed = Object.values(project.reflections).filter(isBorrowed)
  for (const reflection of borrowed) {
    delete reflection.comment
    if (reflection.isSignature())
      for (const parameter of reflection.parameters ?? []) delete parameter.comment
  }
}

/** TypeDoc would spell out each constraint in full, and repeat a class's type parameters in its constructor. */
function shortenTypeParameters(context: Context, signature: SignatureReflection, node?: ts.Node): void {
  if (signature.kindOf(ReflectionKind.ConstructorSignature)) delete signature.typeParameters
  if (!node || !ts.isFunctionLike(node)) return
  signature.typeParameters?.forEach((parameter, at) => {
    const constraint = node.typeParameters?.[at]?.constraint
    if (constraint) parameter.type = context.converter.convertType(context.withScope(signature), constraint)
  })
}

/** TypeDoc names a module, and so its page, after its file. */
function nameModules(project: ProjectReflection, entries: readonly Entry[]): void {
  for (const module of project.children ?? [])
    module.name = entries.find(({ types }) => basename(types, '.d.mts') === module.name)!.name
}

function indexPage(entries: readonly Entry[]): string {
  return [
    '# API reference',
    '',
    'Each entry point has a page, which `npm run api` generates from the comments in the source. A class or interface',
    'lists what it adds: follow its "Extends" link for the members that it inherits. The type report has the full',
    'declarations, including the types that the entry point uses but does not export.',
    '',
    '| Entry point | Type report |',
    '| --- | --- |',
    ...entries.map(
      ({ specifier, name }) => `| [\`${specifier}\`](${name}.md) | [api/${name}.md](../../api/${name}.md) |`
    ),
    ''
  ].join('\n')
}

export async function makeReference(
  entries: readonly Entry[],
  tsconfig: string,
  work: string
): Promise<Files> {
  const out = join(work, 'reference')
  const entryPoints = entries.map(({ types }) => types)
  const app = await Application.bootstrapWithPlugins({ ...OPTIONS, tsconfig, entryPoints, out }, [
    new TSConfigReader()
  ])
  app.renderer.defineTheme('compact', CompactTheme)
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }: Context) => nameModules(project, entries))
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, shortenTypeParameters)
  // After TypeDoc has marked what is inherited, and before it sorts the members into groups.
  app.converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }: Context) => {
      dropRepeatedMembers(project)
      dropBorrowedComments(project, inlinedDeclarations(dirname(entryPoints[0]!)))
    },
    -50
  )
  const project = await app.convert()
  if (project) await app.generateOutputs(project)
  if (!project || app.logger.hasErrors()) throw new Error('TypeDoc could not write the API reference.')

  const files: Files = new Map([['docs/api/README.md', indexPage(entries)]])
  for (const file of readdirSync(out).filter((name) => name !== 'README.md')) {
    const { specifier, name } = entries.find((entry) => `${entry.name}.md` === file)!
    const text = readFileSync(join(out, file), 'utf8').replace(/ +$/gm, '')
    const links = `[All entry points](README.md) · [Type report](../../api/${name}.md)`
    files.set(`docs/api/${file}`, `# \`${specifier}\`\n\n${links}\n\n${text}`)
  }
  return files
}
