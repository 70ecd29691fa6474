export interface Selection {
  /** Keys of `ENGINES`. */
  readonly engines: readonly string[]
  readonly workloads: readonly string[]
  readonly concurrencies: readonly number[]
}

export interface Report {
  /** The tables, as Markdown. */
  readonly text: string
  /** The chart, as SVG. */
  readonly chart?: string
  /** What the project aims for. It is printed for developers, and stays out of the manual. */
  readonly targets?: string
}

export type Section = (selection: Selection) => Promise<Report>
