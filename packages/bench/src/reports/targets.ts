// The project's speed targets, each beside what a run measured.
import { figureOf, layOut, ratio } from './cells.ts'
import type { Report } from './report.ts'
import type { Standing } from './standings.ts'

export interface Mark {
  readonly what: string
  readonly target: string
  readonly figure: string
  readonly met: boolean
}

type Judgement = Omit<Mark, 'what'>
/** Gives nothing if the heat lacks a figure that it needs. */
type Judge = (ours: Standing, report: Report) => Judgement | undefined

const LARGE_TABLE = 1000
const SMALLER_TABLES = new Map([
  ['small', 1.5],
  ['calendar', 1.3],
])
const START = new Map([
  ['small', 0.5],
  ['github', 0.75],
])
/** The counter's own jitter, spread over a batch, stays below this. */
const NO_ALLOCATION = 0.005

function timesAsFast(times: number, target: string, only?: string): Judge {
  return ({ score }, { standings }) => {
    const rival = standings.find(
      ({ contestant: { id, side, job }, score }) =>
        score && side === 'peer' && job === 'match' && (only ?? id) === id,
    )
    if (!score || !rival?.score) return undefined
    const lead = rival.score.figure / score.figure
    return { target, figure: `${ratio(lead)} ${rival.contestant.name}`, met: lead >= times }
  }
}

function under(limit: number, target: string): Judge {
  return ({ score }, { unit }) =>
    score && { target, figure: `${figureOf(score.figure)} ${unit}`, met: score.figure < limit }
}

const lead = (times: number): Judge => timesAsFast(times, `${times}x the fastest peer`)
const AHEAD = timesAsFast(1, 'ahead of every peer')

/** By the id of the contestant that has to meet each. */
function targetsFor({ row, table, routes }: Report): Record<string, Judge> {
  switch (row) {
    case 'uniform':
    case 'large': {
      if (table === 'github')
        return { trieway: lead(2), 'trieway-route': lead(3), 'trieway-no-eval': lead(1.3) }
      const times = routes >= LARGE_TABLE ? 2 : SMALLER_TABLES.get(table)
      return { trieway: times ? lead(times) : AHEAD }
    }
    case 'constant':
      return { trieway: lead(1) }
    case 'hosts':
      return { trieway: timesAsFast(1.5, '1.5x find-my-way, plain or compiled') }
    case 'start': {
      const times = START.get(table)
      return times ? { trieway: lead(times) } : {}
    }
    case 'skewed':
      return {}
    case 'add':
      return table === 'github-x10'
        ? { trieway: timesAsFast(1, 'as quick as memoirist', 'memoirist') }
        : {}
    case 'memory':
      return table === 'github-x10' ? { trieway: under(350, 'under 350 bytes a route') } : {}
    case 'allocation':
      return { 'trieway-route': under(NO_ALLOCATION, 'nothing') }
    default:
      return { trieway: AHEAD }
  }
}

export function marksOf(reports: readonly Report[]): Mark[] {
  return reports.flatMap((report) =>
    Object.entries(targetsFor(report)).flatMap(([id, judge]) => {
      const ours = report.standings.find(({ contestant }) => contestant.id === id)
      const judgement = ours && judge(ours, report)
      if (!judgement) return []
      const name = ours.contestant.name.replace('Trieway ', '')
      return { what: `${report.title}; ${name}`, ...judgement }
    }),
  )
}

/** Empty if the run measured nothing that has a target. */
export function targetsToMarkdown(reports: readonly Report[]): string {
  const rows = marksOf(reports).map(({ what, target, figure, met }) => [
    what,
    target,
    figure,
    met ? 'yes' : 'NO',
  ])
  if (rows.length === 0) return ''
  return `### Targets\n\n${layOut(['Row', 'Target', 'Measured', 'Met'], rows)}\n`
}
