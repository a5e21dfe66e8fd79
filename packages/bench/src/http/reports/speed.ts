import { FAILURES, layOut, percent, ratio, whole } from '../../reports/cells.ts'
import { type Score, scoreOf } from '../../reports/standings.ts'
import type { Result, Round, Timing } from '../race.ts'
import type { Server } from '../servers/server.ts'

/** A server that had less of a core than this was waiting, for requests or for the machine. */
const SATURATED = 0.9

/** With fewer rounds, the quartile and the median may be the same one. */
const ROUNDS_FOR_NOISE = 4

const YARDSTICKS = [
  { id: 'bare', name: 'bare', format: percent },
  { id: 'framework', name: 'best framework', format: ratio },
] as const

type Yardstick = (typeof YARDSTICKS)[number]

/** The two measures of a request: by the clock, and by the server's CPU time. */
type Measure = 'clock' | 'cpu'

interface Standing extends Record<Measure, Score> {
  readonly server: Server
  readonly startUpMs: number
  readonly rounds: number
  /** Shares of one core. */
  readonly serverBusy: number
  readonly generatorBusy: number
}

function standingOf(server: Server, { rounds, startUpMs }: Timing): Standing {
  type Time = keyof Round & ('ms' | `${string}Ms`)
  const score = (time: Time): Score =>
    scoreOf(rounds.map((round) => (round[time] * 1e6) / round.requests))
  const total = (time: Time): number => rounds.reduce((sum, round) => sum + round[time], 0)
  return {
    server,
    startUpMs,
    rounds: rounds.length,
    clock: score('ms'),
    cpu: score('serverCpuMs'),
    serverBusy: total('serverCpuMs') / total('ms'),
    generatorBusy: total('generatorCpuMs') / total('ms'),
  }
}

/** One runtime's race as a table, fastest first, with the caveats under it. */
export function speedReport(title: string, results: readonly Result[]): string {
  const standings = results
    .flatMap(({ contestant, outcome }) =>
      outcome.status === 'right' ? [standingOf(contestant, outcome)] : [],
    )
    .sort((a, b) => a.clock.ns - b.clock.ns)
  const holdersOf = ({ id }: Yardstick): Standing[] =>
    standings.filter(({ server }) => server.yardstick === id)
  const yardsticks = YARDSTICKS.filter((yardstick) => holdersOf(yardstick).length > 0)

  /** How many times as fast as the best holder of the yardstick. */
  const speedUp = (standing: Standing, yardstick: Yardstick, measure: Measure): number =>
    Math.min(...holdersOf(yardstick).map((holder) => holder[measure].ns)) / standing[measure].ns

  const comparedHeadings = ['Noise', ...yardsticks.map(({ name }) => `vs ${name}`)]
  const compared = (standing: Standing, measure: Measure): string[] => [
    standing.rounds < ROUNDS_FOR_NOISE ? '' : percent(standing[measure].noise),
    ...yardsticks.map((yardstick) => yardstick.format(speedUp(standing, yardstick, measure))),
  ]
  const headings = [
    'Server',
    'Requests/s',
    ...comparedHeadings,
    'CPU µs',
    ...comparedHeadings,
    'Busy',
    'Start-up ms',
  ]
  const rows = standings.map((standing) => [
    standing.server.name,
    whole(1e9 / standing.clock.ns),
    ...compared(standing, 'clock'),
    (standing.cpu.ns / 1000).toFixed(1),
    ...compared(standing, 'cpu'),
    percent(standing.serverBusy),
    whole(standing.startUpMs),
  ])

  const notes = standings.flatMap(caveatsOf)
  for (const { contestant, outcome } of results) {
    if (outcome.status === 'right') continue
    rows.push([contestant.name, FAILURES[outcome.status], ...headings.slice(2).fill('')])
    notes.push(`${contestant.name}: \`${outcome.reason}\``)
  }
  const list = notes.map((note) => `- ${note}`).join('\n')
  return `${[`### ${title}`, layOut(headings, rows), list].filter(Boolean).join('\n\n')}\n`
}

function caveatsOf({ server, serverBusy, generatorBusy }: Standing): string[] {
  if (serverBusy >= SATURATED && generatorBusy < SATURATED) return []
  const verdict = serverBusy < SATURATED ? 'was not saturated' : 'kept the generator at its limit'
  const shares = `${percent(serverBusy)} of a core, and the generator ${percent(generatorBusy)}`
  return [`${server.name} ${verdict}: it used ${shares}. Go by its CPU time.`]
}
