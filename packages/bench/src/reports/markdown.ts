import type { Standing } from './standings.ts'

const HEADINGS = ['Router', 'ns a lookup', 'Noise', 'vs find-my-way', 'vs fastest peer']
const FAILURES = { refused: 'refuses the table', wrong: 'wrong answer', crashed: 'crashed' }
const APART = ['*Route only, no params:*', '', '', '', '']

/** One race as a table, with the reason for each failure under it. */
export function toMarkdown(title: string, standings: readonly Standing[]): string {
  const rowsFor = (job: string): string[][] =>
    standings.filter(({ contestant }) => contestant.job === job).map(cellsOf)
  const lesser = rowsFor('route')
  const rows = [...rowsFor('match'), ...(lesser.length > 0 ? [APART, ...lesser] : [])]
  const reasons = standings.flatMap(({ contestant, outcome }) =>
    outcome.status === 'right' ? [] : [`- ${contestant.name}: \`${outcome.reason}\``],
  )
  return `${[`### ${title}`, layOut(rows), reasons.join('\n')].filter(Boolean).join('\n\n')}\n`
}

function cellsOf({
  contestant,
  outcome,
  score,
  overReference,
  overFastestPeer,
}: Standing): string[] {
  if (outcome.status !== 'right') return [contestant.name, FAILURES[outcome.status], '', '', '']
  return [
    outcome.note ? `${contestant.name} (${outcome.note})` : contestant.name,
    score ? Math.round(score.ns).toLocaleString('en-US') : '',
    score ? `${Math.round(score.noise * 100)}%` : '',
    ratio(overReference),
    ratio(overFastestPeer),
  ]
}

function ratio(value: number | undefined): string {
  return value === undefined ? '' : `${value.toFixed(2)}x`
}

/** Pads the cells, so that the table reads as well in a terminal as it does rendered. */
function layOut(rows: string[][]): string {
  const widths = HEADINGS.map((heading, column) =>
    Math.max(heading.length, ...rows.map((cells) => cells[column].length)),
  )
  const rule = widths.map((width, column) => (column === 0 ? '-' : ':').padStart(width, '-'))
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column])
  return [HEADINGS, rule, ...rows].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n')
}
