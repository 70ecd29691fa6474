import { ENGINES, WORKLOADS } from './engines/index.js'
import { figure } from './format.js'
import type { Result } from './sections/adapters.js'

const SERIES = [
  ['the replaced package', '#9aa0a6'],
  ['Rachis', '#1a73e8'],
  ['the bare driver', '#c6dafc']
] as const
const [LEFT, TOP, CELL_WIDTH, CELL_HEIGHT, BAR_WIDTH, BAR_HEIGHT] = [165, 62, 128, 48, 66, 11]

function text(x: number, y: number, content: string, bold = false): string {
  return `<text x="${x}" y="${y}"${bold ? ' font-weight="bold"' : ''}>${content}</text>`
}

function bar(x: number, y: number, width: number, color: string): string {
  return `<rect x="${x}" y="${y}" width="${Math.max(width, 1).toFixed(1)}" height="${BAR_HEIGHT}" fill="${color}"/>`
}

/** A grid of engines by calls. Each cell has a scale of its own, as the ratios span three orders of magnitude. */
export function drawChart(results: readonly Result[]): string {
  const engines = [...new Set(results.map(({ engine }) => engine))]
  const workloads = WORKLOADS.slice(0, 6)
  const cells = results.flatMap(({ engine, workload, rachis, floor }) => {
    if (!workloads.includes(workload)) return []
    const [x, y] = [
      LEFT + workloads.indexOf(workload) * CELL_WIDTH,
      TOP + engines.indexOf(engine) * CELL_HEIGHT
    ]
    const values = [1, rachis.median, ...(floor ? [floor.median] : [])]
    const widths = values.map((value) => (BAR_WIDTH * value) / Math.max(...values))
    return [
      ...widths.map((width, at) => bar(x, y + at * (BAR_HEIGHT + 1), width, SERIES[at]![1])),
      text(Math.round(x + widths[1]! + 4), y + 22, `${figure(rachis.median)}×`, true)
    ]
  })
  const [width, height] = [LEFT + workloads.length * CELL_WIDTH, TOP + engines.length * CELL_HEIGHT]
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#202124">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(10, 22, 'Relative speed, one call at a time', true),
    ...SERIES.flatMap(([name, color], at) => [
      bar(290 + at * 170, 12, 20, color),
      text(315 + at * 170, 22, name)
    ]),
    ...workloads.map((workload, at) => text(LEFT + at * CELL_WIDTH, TOP - 10, workload, true)),
    ...engines.map((engine, at) => text(10, TOP + at * CELL_HEIGHT + 22, ENGINES[engine]!.title)),
    ...cells,
    '</svg>\n'
  ].join('\n')
}
