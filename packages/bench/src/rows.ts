// A row is one thing that the benchmark can measure on a table.
import type { Contestant } from './contestants/contestant.ts'
import { CONTESTANTS, QUICK_STARTERS } from './contestants/index.ts'
import { SERVERS } from './http/servers/index.ts'
import type { Trials } from './measure/trials.ts'
import type { WorkloadName } from './workloads/index.ts'

export interface Row {
  readonly id: string
  readonly title: string
  readonly workload: WorkloadName
  /** Without one, the row is a race of warm lookups. */
  readonly gauge?: Trials['gauge']
  /** How many readings a gauge takes unless `--processes` says otherwise. */
  readonly processes: number
  /** The fewest requests that will do, if the row needs no more. Every route still gets one. */
  readonly probes?: number
  readonly unit: string
  /** Where it runs unless `--table` says otherwise. */
  readonly tables: readonly string[]
  /** The contestants that run unless `--contestant` says otherwise. */
  readonly field: readonly string[]
  /** What `field` and `--contestant` choose from, if not the routers. */
  readonly entrants?: readonly Contestant[]
}

const PEERS = [
  'find-my-way',
  'find-my-way-compiled',
  'memoirist',
  'rou3',
  'hono',
  'hono-default',
  'trouter',
]
const ALL_BUT_STARTERS = CONTESTANTS.filter((one) => !QUICK_STARTERS.includes(one))
const WITH_CONSTRAINTS = ['trieway', 'find-my-way', 'find-my-way-compiled']

export const PROCESSES = { usual: 7, start: 15 }

const USUAL = {
  processes: PROCESSES.usual,
  workload: 'uniform',
  unit: 'ns a lookup',
  tables: ['github'],
  field: ['trieway', ...PEERS],
} as const

const UNBUNDLED = { unit: 'ms', tables: ['small'], probes: 1, processes: PROCESSES.start }
const FRAMEWORKS = ['trieway', 'hono', 'h3', 'fastify']

function traffic(workload: WorkloadName, title: string, rest: Partial<Row> = {}): Row {
  return { ...USUAL, id: workload, title, workload, ...rest }
}

function gauged(gauge: Trials['gauge'], title: string, rest: Partial<Row> = {}): Row {
  return { ...USUAL, id: gauge, title, gauge, ...rest }
}

export const ROWS: readonly Row[] = [
  traffic('uniform', 'even traffic', {
    tables: ['small', 'calendar', 'gmail', 'stripe', 'github'],
    field: ALL_BUT_STARTERS.map(({ id }) => id),
  }),
  traffic('skewed', 'skewed traffic'),
  traffic('constant', 'six constant strings', { tables: ['dozen'] }),
  traffic('misses', 'misses'),
  traffic('regexp-misses', 'misses, with a RegExp route'),
  traffic('escaped', 'escaped targets'),
  traffic('constrained', 'constrained routes'),
  traffic('any-case', 'case-insensitive'),
  traffic('hosts', 'each on three hosts', { field: WITH_CONSTRAINTS }),
  traffic('host-patterns', 'each on three host patterns', { field: WITH_CONSTRAINTS }),
  traffic('versions', 'each in three versions', { field: WITH_CONSTRAINTS }),
  traffic('uniform', 'even traffic', {
    id: 'large',
    tables: ['github-x10', 'github-x100'],
    field: [...USUAL.field, 'trieway-frozen'],
  }),
  gauged('add', 'adding, to the first lookup', { unit: 'ms', tables: ['github-x10'], probes: 1 }),
  gauged('memory', 'memory kept', { unit: 'bytes a route', tables: ['github-x10'], probes: 1 }),
  gauged('cold', 'the first 10,000 lookups'),
  gauged('start', 'loading, to the 100th answer', {
    unit: 'ms',
    tables: ['small', 'github', 'github-x2.5', 'github-x10'],
    probes: 100,
    processes: PROCESSES.start,
    // Hono's default router comes only with the whole framework. Its two parts run alone.
    field: [
      'trieway-frozen',
      ...USUAL.field.filter((id) => id !== 'hono-default'),
      ...QUICK_STARTERS.map(({ id }) => id),
    ],
  }),
  gauged('import', 'unbundled, to the first answer', {
    ...UNBUNDLED,
    field: ['trieway', 'find-my-way', 'memoirist', ...QUICK_STARTERS.map(({ id }) => id)],
  }),
  gauged('serve', 'an unbundled server, to its first reply', {
    ...UNBUNDLED,
    field: FRAMEWORKS,
    entrants: SERVERS.filter(({ id }) => FRAMEWORKS.includes(id)).map((one) => ({
      ...one,
      job: 'match',
    })),
  }),
  // `find` must allocate, so it shows that the gauge works.
  gauged('allocation', 'allocation', {
    unit: 'bytes a lookup',
    field: ['trieway', 'trieway-route'],
  }),
]
