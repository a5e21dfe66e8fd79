import { FAILURES, layOut, percent, ratio, whole } from './cells.ts'
import type { Standing } from './standings.ts'

const HEADINGS = ['Router', 'ns a lookup', 'Noise', 'vs find-my-way', 'vs fastest peer']
const APART = { route: '*Route only, no params:*', call: '*Calling a handler:*' }

/** One race as a table, with the reason for each failure under it. */
export function toMarkdown(title: string, standings: readonly Standing[]): string {
  const rowsFor = (job: string): string[][] =>
    standings.filter(({ contestant }) => contestant.job === job).map(cellsOf)
  const rows = rowsFor('match')
  for (const [job, heading] of Object.entries(APART)) {
    const apart = rowsFor(job)
    if (apart.length > 0) rows.push([heading, '', '', '', ''], ...apart)
  }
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
