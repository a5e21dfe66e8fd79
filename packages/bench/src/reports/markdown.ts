import { FAILURES, figureOf, layOut, percent, ratio } from './cells.ts'
import type { Run } from './report.ts'
import type { Standing } from './standings.ts'

const APART = { route: '*Route only, no params:*', call: '*Calling a handler:*' }

export function headOf({ host, quick }: Run): string {
  return `## ${host}\n${quick ? '\nA quick run: the routers are not warm, so do not quote it.\n' : ''}`
}

/** One heat as a table, with the reason for each failure under it. */
export function toMarkdown(
  title: string,
  standings: readonly Standing[],
  unit = 'ns a lookup',
): string {
  const best = /^(ns|ms)/.test(unit) ? 'fastest' : 'best'
  const headings = ['Router', unit, 'Noise', 'vs find-my-way', `vs ${best} peer`]
  const rowsFor = (job: string): string[][] =>
    standings.filter(({ contestant }) => contestant.job === job).map(cellsOf)
  const rows = rowsFor('match')
  for (const [job, heading] of Object.entries(APART)) {
    const apart = rowsFor(job)
    if (apart.length > 0) rows.push([heading, '', '', '', ''], ...apart)
  }
  const reasons = standings.flatMap(({ contestant, outcome }) =>
    outcome.status === 'right'
      ? []
      : [`- ${contestant.name}: \`${outcome.reason.replaceAll('`', '')}\``],
  )
  return `${[`### ${title}`, layOut(headings, rows), reasons.join('\n')].filter(Boolean).join('\n\n')}\n`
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
    score ? figureOf(score.figure) : '',
    score ? percent(score.noise) : '',
    ratio(overReference),
    ratio(overFastestPeer),
  ]
}
