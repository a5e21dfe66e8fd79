import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { choose, parseCount } from '../cli.ts'
import type { Effort, Heat } from '../heat.ts'
import { findRuntime, type Runtime } from '../measure/runtimes.ts'
import { heatsOf } from '../options.ts'
import { findBase } from './revisions.ts'

export interface Options {
  readonly help: boolean
  readonly base: string
  readonly runtime: Runtime
  readonly heats: readonly Heat[]
  readonly passes: number
  readonly effort: Effort
}

type Plan = Pick<Options, 'passes' | 'effort'> & { readonly heats: () => Heat[] }

export const REPOSITORY = fileURLToPath(new URL('../../../..', import.meta.url))

/** Those that need nothing but the engine. */
const SUBJECTS = [
  'trieway',
  'trieway-route',
  'trieway-compiled',
  'trieway-simd',
  'trieway-typescript',
  'trieway-no-eval',
]
const ROW_IDS = [
  'uniform',
  'skewed',
  'misses',
  'escaped',
  'constrained',
  'any-case',
  'add',
  'memory',
  'cold',
]

function effortOf(probes: number, warmUpMs: number, rounds: number, roundMs: number): Effort {
  const warmUp = { warmUpLookupsPerRoute: 0, warmUpMinMs: warmUpMs, warmUpMaxMs: warmUpMs }
  return { ...warmUp, probes, rounds, roundMs, processes: 1, patienceMs: 60_000 }
}

const FULL: Plan = {
  passes: 8,
  effort: effortOf(8192, 700, 20, 10),
  heats: () => [
    ...heatsOf(['uniform'], ['github'], ['trieway-route', 'trieway-no-eval']),
    ...heatsOf(['uniform'], ['small', 'gmail', 'stripe'], ['trieway']),
    // Not on github-x10, where find-my-way takes many seconds to add the routes.
    ...heatsOf(ROW_IDS, ['github'], ['trieway']),
  ],
}

const QUICK: Plan = {
  passes: 6,
  effort: effortOf(2048, 300, 16, 5),
  heats: () => heatsOf(['uniform'], ['small', 'github'], ['trieway']),
}

export const USAGE = `Usage: pnpm bench:compare [base revision] [flags]

Builds the engine of a revision and of the working tree, and runs them in turns. The default base
is where the branch left main, or the commit before if nothing has changed since.

  --row <list>          ${ROW_IDS.join(', ')}
  --table <list>        as for pnpm bench
  --contestant <list>   ${SUBJECTS.join(', ')}
  --runtime <name>      node (default), node-current, bun, deno, or the path of one
  --processes <count>   for each build and row (default: ${FULL.passes}). More narrow the noise
  --quick               two rows, in about half a minute
  --help                show this text`

/** Throws, with a message for the user, on anything that it does not know. */
export function parseOptions(args: string[]): Options {
  const list = { type: 'string', multiple: true } as const
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      row: list,
      table: list,
      contestant: list,
      runtime: { type: 'string', default: 'node' },
      processes: { type: 'string' },
      quick: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  })
  if (positionals.length > 1)
    throw new Error('Give one base revision. The other side is the working tree.')
  const plan = values.quick ? QUICK : FULL
  const passes = parseCount('processes', values.processes ?? String(plan.passes))
  if (passes < 2) throw new Error('--processes takes 2 or more: one shows no noise.')

  const { row = ['uniform'], table, contestant = ['trieway'] } = values
  const heats =
    values.row || table || values.contestant
      ? heatsOf(among(ROW_IDS, 'row', row), table, among(SUBJECTS, 'contestant', contestant))
      : plan.heats()
  return {
    help: values.help,
    base: findBase(REPOSITORY, positionals[0]),
    runtime: findRuntime(values.runtime),
    heats: heats.flatMap((heat) =>
      heat.contestants.map((one) => ({ ...heat, contestants: [one] })),
    ),
    passes,
    effort: plan.effort,
  }
}

function among(ids: string[], kind: string, lists: string[]): string[] {
  return [...choose(kind, lists, ids, (id) => id)]
}
