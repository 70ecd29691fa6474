export interface Selection {
  /** Keys of `ENGINES`. */
  readonly engines: readonly string[]
  readonly workloads: readonly string[]
  readonly concurrencies: readonly number[]
}

/** A section's tables as Markdown, and its chart as SVG if it has one. */
export type Section = (selection: Selection) => Promise<{ text: string; chart?: string }>
