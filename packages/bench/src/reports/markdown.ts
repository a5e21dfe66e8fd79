import { FAILURES, layOut, percent, ratio, whole } from './cells.ts'
import type { Standing } from './standings.ts'

const HEADINGS = ['Router', 'ns a lookup', 'Noise', 'vs find-my-way', 'vs fastest peer']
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
  return `${[`### ${title}`, layOut(HEADINGS, rows), reasons.join('\n')].filter(Boolean).join('\n\n')}\n`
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
    score ? whole(score.ns) : '',
    score ? percent(score.noise) : '',
    ratio(overReference),
    ratio(overFastestPeer),
  ]
}
