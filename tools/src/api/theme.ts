import {
  ReflectionKind,
  type DeclarationReflection,
  type Reflection,
  type SignatureReflection
} from 'typedoc'
import { MarkdownTheme, MarkdownThemeContext, type MarkdownPageEvent } from 'typedoc-plugin-markdown'

const paragraphs = (parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n')

/** Shows all overloads in one code block, and leaves out the sections that would only repeat that block. */
function compact(context: MarkdownThemeContext): MarkdownThemeContext {
  const standard = context.partials

  function code(signatures: readonly SignatureReflection[]): string {
    const lines = signatures.map((signature) =>
      standard
        .signatureTitle(signature, {
          accessor: signature.kindOf(ReflectionKind.GetSignature) ? 'get' : undefined
        })
        .replace(/^```.*$/gm, '')
        .replace('get abstract ', 'abstract get ')
        .trim()
    )
    return `\`\`\`ts\n${lines.join('\n')}\n\`\`\``
  }

  function describe(
    owner: Reflection | undefined,
    signatures: readonly SignatureReflection[],
    headingLevel: number
  ): string {
    const comments = [owner, ...signatures].flatMap((part) => part?.comment ?? [])
    const text = (showTags: boolean): string[] =>
      comments.map((comment) =>
        standard.comment(comment, { headingLevel, showSummary: !showTags, showTags, showReturns: showTags })
      )
    const parameters = signatures
      .flatMap((signature) => signature.parameters ?? [])
      .flatMap(({ name, comment }) => (comment ? `- \`${name}\`: ${standard.comment(comment).trim()}` : []))
    const list = [...new Set(parameters)].join('\n')
    return paragraphs([...new Set([code(signatures), ...text(false), list, ...text(true)])])
  }

  function heritage({ typeParameters = [], extendedTypes = [] }: DeclarationReflection): string {
    const parents = extendedTypes.map((type) => standard.someType(type))
    return paragraphs([
      typeParameters.length > 0 &&
        `Type parameters: ${typeParameters.map(({ name }) => `\`${name}\``).join(', ')}.`,
      parents.length > 0 && `Extends ${parents.join(' and ')}.`
    ])
  }

  context.partials = {
    ...standard,
    inheritance: () => '',
    signatures: (model, { headingLevel }) => describe(model, model.signatures ?? [], headingLevel + 1),
    constructor: (model, { headingLevel }) => describe(model, model.signatures ?? [], headingLevel + 1),
    accessor: (model, options) =>
      model.getSignature && !model.setSignature
        ? describe(model, [model.getSignature], options.headingLevel + 1)
        : standard.accessor(model, options),
    memberWithGroups: (model, options) =>
      model.kindOf(ReflectionKind.ClassOrInterface) && !model.signatures && !model.indexSignatures
        ? paragraphs([
            model.comment && standard.comment(model.comment, options),
            heritage(model),
            standard.body(model, options)
          ])
        : standard.memberWithGroups(model, options)
  }
  return context
}

export class CompactTheme extends MarkdownTheme {
  override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
    return compact(new MarkdownThemeContext(this, page, this.application.options))
  }
}
