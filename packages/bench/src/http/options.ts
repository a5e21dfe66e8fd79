import { parseArgs } from 'node:util'
import { choose, parseCount, parseSeconds } from '../cli.ts'
import { RUNTIMES, type Runtime } from '../measure/runtimes.ts'
import type { Pressure } from './load/generator.ts'
import type { Pace } from './race.ts'
import { SERVERS } from './servers/index.ts'
import type { Server } from './servers/server.ts'
import { WORKLOADS, type Workload } from './workloads.ts'

export interface Options {
  readonly help: boolean
  readonly quick: boolean
  readonly memory: boolean
  /** Each runtime that has a server to run. */
  readonly fields: readonly { runtime: Runtime; servers: readonly Server[] }[]
  readonly workloads: readonly Workload[]
  readonly probes: number
  readonly urls: number
  readonly pressure: Pressure
  readonly pace: Pace
}

const FULL = {
  probes: 16_384,
  urls: 1_000_000,
  pace: {
    warmUpPerRoute: 1000,
    warmUpMinMs: 3000,
    warmUpMaxMs: 16_000,
    rounds: 16,
    leadInMs: 80,
    roundMs: 400,
  },
}

const QUICK: typeof FULL = {
  probes: 1024,
  urls: 10_000,
  pace: {
    warmUpPerRoute: 0,
    warmUpMinMs: 100,
    warmUpMaxMs: 100,
    rounds: 4,
    leadInMs: 0,
    roundMs: 50,
  },
}

const CONNECTIONS = 64

/** So that a batch always fits the socket's buffer. */
const MAX_PIPELINE = 32

export const USAGE = `Usage: pnpm bench:http [flags]

  --workload <list>      routing: GitHub's routes; files: Stripe's, in short routers;
                         middleware: a small table behind three (default: all)
  --runtime <list>       node, bun, deno (default: all)
  --server <list>        any of these (default: all, or trieway with --memory)
${SERVERS.map(({ id, runtimes }) => `                           ${id} (${runtimes.join(', ')})`).join('\n')}
  --rounds <count>       timed rounds for each server (default: ${FULL.pace.rounds})
  --warm-up <seconds>    warm every server for exactly this long
  --connections <count>  keep-alive connections (default: ${CONNECTIONS})
  --pipeline <count>     requests that a connection sends at once, up to ${MAX_PIPELINE} (default: 1)
  --memory               report memory over distinct URLs instead of speed
  --urls <count>         how many, with --memory (default: ${FULL.urls})
  --quick                a short run that checks the answers; its figures are rough
  --help                 show this text

Separate the items of a list with commas.`

/** Throws, with a message for the user, on anything that it does not know. */
export function parseOptions(args: string[]): Options {
  const text = { type: 'string' } as const
  const list = { type: 'string', multiple: true } as const
  const toggle = { type: 'boolean', default: false } as const
  const { values } = parseArgs({
    args,
    options: {
      workload: list,
      runtime: list,
      server: list,
      rounds: text,
      'warm-up': text,
      connections: text,
      pipeline: text,
      urls: text,
      memory: toggle,
      quick: toggle,
      help: toggle,
    },
  })
  const { help, quick, memory } = values
  const count = (flag: 'rounds' | 'connections' | 'pipeline' | 'urls', fallback: number): number =>
    parseCount(flag, values[flag] ?? String(fallback))

  const effort = quick ? QUICK : FULL
  const pace = { ...effort.pace, rounds: count('rounds', effort.pace.rounds) }
  if (values['warm-up'] !== undefined) {
    pace.warmUpMinMs = parseSeconds('warm-up', values['warm-up'])
    pace.warmUpMaxMs = pace.warmUpMinMs
  }
  const pressure = {
    connections: count('connections', CONNECTIONS),
    pipeline: count('pipeline', 1),
  }
  if (pressure.pipeline > MAX_PIPELINE) throw new Error(`--pipeline takes at most ${MAX_PIPELINE}.`)
  if (values.urls !== undefined && !memory) throw new Error('--urls goes with --memory.')

  const fields = fieldsOf(values.runtime, values.server ?? (memory ? ['trieway'] : undefined))
  const urls = count('urls', effort.urls)
  const workloads = choose('workload', values.workload, WORKLOADS, ({ id }) => id)
  return { help, quick, memory, fields, workloads, probes: effort.probes, urls, pressure, pace }
}

function fieldsOf(runtimeNames?: string[], serverIds?: string[]): Options['fields'] {
  const chosen = choose('server', serverIds, SERVERS, ({ id }) => id)
  const fields = choose('runtime', runtimeNames, RUNTIMES, ({ name }) => name)
    .map((runtime) => ({
      runtime,
      servers: chosen.filter(({ runtimes }) => runtimes.includes(runtime.name)),
    }))
    .filter(({ servers }) => servers.length > 0)
  if (fields.length === 0) throw new Error('None of those servers runs on those runtimes.')
  return fields
}
