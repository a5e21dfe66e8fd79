// A row is one thing that the benchmark can measure on a table.
import type { GaugeName } from './measure/gauges.ts'
import type { WorkloadName } from './workloads/index.ts'

export interface Row {
  readonly id: string
  readonly title: string
  readonly workload: WorkloadName
  /** Without one, the row is a race of warm lookups. */
  readonly gauge?: GaugeName
  readonly unit: string
  /** Where it runs unless `--table` says otherwise. */
  readonly tables: readonly string[]
  /** The contestants that run unless `--contestant` says otherwise. Without a list, all do. */
  readonly field?: readonly string[]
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
const USUAL = {
  workload: 'uniform',
  unit: 'ns a lookup',
  tables: ['github'],
  field: ['trieway', ...PEERS],
} as const

function traffic(workload: WorkloadName, title: string): Row {
  return { ...USUAL, id: workload, title, workload }
}

function gauged(gauge: GaugeName, title: string, rest: Partial<Row> = {}): Row {
  return { ...USUAL, id: gauge, title, gauge, ...rest }
}

export const ROWS: readonly Row[] = [
  {
    ...traffic('uniform', 'even traffic'),
    tables: ['small', 'gmail', 'stripe', 'github'],
    field: undefined,
  },
  traffic('skewed', 'skewed traffic'),
  traffic('misses', 'misses'),
  traffic('escaped', 'escaped targets'),
  traffic('constrained', 'constrained routes'),
  traffic('any-case', 'case-insensitive'),
  { ...traffic('uniform', 'even traffic'), id: 'large', tables: ['github-x10', 'github-x100'] },
  gauged('add', 'adding, to the first lookup', { unit: 'ms', tables: ['github-x10'] }),
  gauged('memory', 'memory kept', { unit: 'bytes a route', tables: ['github-x10'] }),
  gauged('cold', 'the first 10,000 lookups'),
  // `find` must allocate, so it shows that the gauge works.
  gauged('allocation', 'allocation', {
    unit: 'bytes a lookup',
    field: ['trieway', 'trieway-route'],
  }),
]
