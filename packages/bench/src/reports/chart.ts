// A panel of bars for each heat. The background is left clear, and every colour has enough
// contrast on both white and near-black, since an image cannot know the theme of its page.
import { FAILURES, figureOf } from './cells.ts'
import type { Report, Run } from './report.ts'
import type { Standing } from './standings.ts'

const TEXT = '#737c87'
const OURS = '#2f7de1'
const PEER = '#8c959f'

const COLUMNS = 2
const PANEL = { width: 440, heading: 46, gap: 18 }
const BAR = { left: 156, width: 200, height: 13, pitch: 21 }
const RUN_HEADING = 30
/** A bar stops at this many times the best peer's, so that one slow router flattens no others. */
const LONGEST = 6

function text(x: number, y: number, content: string, attributes = ''): string {
  const plain = content.replaceAll('`', '').replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
  return `<text x="${x}" y="${y}"${attributes}>${plain}</text>`
}

/** The routers as a user would pick them: no forced walkers, and no adapters. */
function shown({ standings }: Report): Standing[] {
  return standings.filter(({ contestant: { id, side, job } }) =>
    side === 'peer' ? job === 'match' : id === 'trieway' || id === 'trieway-route',
  )
}

function bar({ contestant, outcome, score }: Standing, y: number, full: number): string {
  const ours = contestant.side === 'ours'
  const style = ours ? ` fill="${OURS}" font-weight="600"` : ''
  const label = text(BAR.left - 8, y, contestant.name, ` text-anchor="end"${style}`)
  if (outcome.status !== 'right')
    return label + text(BAR.left, y, FAILURES[outcome.status], ' font-style="italic"')
  const figure = score?.figure ?? 0
  const width = Math.max(1, Math.round(BAR.width * Math.min(1, figure / full)))
  const piece = (from: number, length: number): string =>
    `<rect x="${BAR.left + from}" y="${y - 11}" width="${length}" height="${BAR.height}" fill="${ours ? OURS : PEER}"/>`
  const pieces =
    figure > full
      ? piece(0, width - 18) + piece(width - 14, 5) + piece(width - 5, 5)
      : piece(0, width)
  const caption = figureOf(figure) + (contestant.job === 'route' ? ', no params' : '')
  return label + pieces + text(BAR.left + width + 6, y, caption, style)
}

function panel(report: Report, x: number, y: number): string {
  const standings = shown(report)
  const figures = standings.flatMap(({ score }) => score?.figure ?? [])
  const bestPeer = standings.find(({ contestant }) => contestant.side === 'peer')?.score?.figure
  const limit = bestPeer ? LONGEST * bestPeer : Number.POSITIVE_INFINITY
  const full = Math.min(limit, Math.max(Number.MIN_VALUE, ...figures))
  return [
    `<g transform="translate(${x} ${y})">`,
    text(8, 14, report.title, ' font-size="14" font-weight="600"'),
    text(8, 31, `${report.unit}; less is better`),
    ...standings.map((standing, index) =>
      bar(standing, PANEL.heading + 8 + index * BAR.pitch, full),
    ),
    '</g>',
  ].join('\n')
}

export function toChart(runs: readonly Run[]): string {
  const parts: string[] = []
  let y = 0
  for (const { host, quick, reports } of runs) {
    parts.push(text(8, y + 16, quick ? `${host}. A quick run: do not quote it` : host))
    y += RUN_HEADING
    for (let first = 0; first < reports.length; first += COLUMNS) {
      const line = reports.slice(first, first + COLUMNS)
      parts.push(...line.map((report, column) => panel(report, column * PANEL.width, y)))
      const bars = Math.max(...line.map((report) => shown(report).length))
      y += PANEL.heading + bars * BAR.pitch + PANEL.gap
    }
  }
  const width = COLUMNS * PANEL.width
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y}" viewBox="0 0 ${width} ${y}" role="img" font-family="-apple-system, 'Segoe UI', Helvetica, Arial, sans-serif" font-size="12" fill="${TEXT}">
<title>Trieway beside other routers</title>
${parts.join('\n')}
</svg>
`
}
