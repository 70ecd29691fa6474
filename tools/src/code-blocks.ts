import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './vitest.js'

export interface CodeBlock {
  readonly language: string
  readonly code: string
}

/** The code blocks under one second-level heading of a page. */
export function codeBlocks(page: string, heading: string): CodeBlock[] {
  const sections = readFileSync(join(ROOT, page), 'utf8').split(/^## /m)
  const section = sections.find((text) => text.startsWith(`${heading}\n`))
  if (section === undefined) throw new Error(`${page} has no section '${heading}'.`)
  return [...section.matchAll(/^```(\w*)\n([^]*?)^```/gm)].map((block) => ({
    language: block[1]!,
    code: block[2]!
  }))
}
