// The pieces of a Markdown table.

export const FAILURES = {
  refused: 'refuses the table',
  wrong: 'wrong answer',
  crashed: 'crashed',
  unfit: 'not its job',
  slow: 'out of time',
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en-US')
}

/** Small figures keep their decimals. */
export function figureOf(value: number): string {
  return value > 0 && value < 10 ? value.toFixed(2) : whole(value)
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`
}

export function ratio(value: number | undefined): string {
  return value === undefined || !Number.isFinite(value) ? '' : `${value.toFixed(2)}x`
}

/** Pads the cells, so that the table reads as well in a terminal as it does rendered. */
export function layOut(headings: string[], rows: string[][]): string {
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...rows.map((cells) => cells[column].length)),
  )
  const rule = widths.map((width, column) => (column === 0 ? '-' : ':').padStart(width, '-'))
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column])
  return [headings, rule, ...rows].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n')
}
