import { parseArgs } from 'node:util'
import { choose, parseCount, parseSeconds } from './cli.ts'
import type { Contestant } from './contestants/contestant.ts'
import { CONTESTANTS } from './contestants/index.ts'
import { RUNTIMES, type Runtime } from './measure/runtimes.ts'
import { TABLE_NAMES } from './tables.ts'

/** How much work a run does. */
export interface Effort {
  readonly probes: number
  readonly warmUpLookupsPerRoute: number
  readonly warmUpMinMs: number
  readonly warmUpMaxMs: number
  readonly rounds: number
  readonly roundMs: number
}

export interface Options {
  readonly help: boolean
  readonly quick: boolean
  readonly runtimes: readonly Runtime[]
  readonly tables: readonly string[]
  readonly contestants: readonly Contestant[]
  readonly effort: Effort
}

const FULL: Effort = {
  probes: 16_384,
  // The compiling peers generate code for each route, and it warms up route by route.
  warmUpLookupsPerRoute: 20_000,
  warmUpMinMs: 2000,
  warmUpMaxMs: 20_000,
  rounds: 40,
  roundMs: 40,
}

const QUICK: Effort = {
  probes: 2048,
  warmUpLookupsPerRoute: 0,
  warmUpMinMs: 50,
  warmUpMaxMs: 50,
  rounds: 3,
  roundMs: 5,
}

export const USAGE = `Usage: pnpm bench [flags]

  --runtime <list>      node (default), bun, deno
  --table <list>        ${TABLE_NAMES.join(', ')} (default: all)
  --contestant <list>   any of these (default: all)
${CONTESTANTS.map(({ id }) => `                          ${id}`).join('\n')}
  --rounds <count>      timed rounds for each contestant (default: ${FULL.rounds})
  --warm-up <seconds>   warm every contestant for exactly this long
  --quick               a short run that checks the answers; its times are rough
  --help                show this text

Separate the items of a list with commas.`

/** Throws, with a message for the user, on anything that it does not know. */
export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      runtime: { type: 'string', multiple: true, default: ['node'] },
      table: { type: 'string', multiple: true },
      contestant: { type: 'string', multiple: true },
      rounds: { type: 'string' },
      'warm-up': { type: 'string' },
      quick: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  })
  const effort = { ...(values.quick ? QUICK : FULL) }
  if (values.rounds !== undefined) effort.rounds = parseCount('rounds', values.rounds)
  if (values['warm-up'] !== undefined) {
    effort.warmUpMinMs = parseSeconds('warm-up', values['warm-up'])
    effort.warmUpMaxMs = effort.warmUpMinMs
  }
  return {
    help: values.help,
    quick: values.quick,
    runtimes: choose('runtime', values.runtime, RUNTIMES, ({ name }) => name),
    tables: choose('table', values.table, TABLE_NAMES, (name) => name),
    contestants: choose('contestant', values.contestant, CONTESTANTS, ({ id }) => id),
    effort,
  }
}
