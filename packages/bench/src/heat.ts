// A heat is one row, on one table, on one runtime.
import type { Contestant } from './contestants/contestant.ts'
import { type Field, type Result, runRace } from './measure/race.ts'
import type { Runtime } from './measure/runtimes.ts'
import { runTrials } from './measure/trials.ts'
import type { Row } from './rows.ts'
import type { Table } from './tables.ts'
import { courseOf } from './workloads/index.ts'

/** How much work a run does. */
export interface Effort {
  readonly probes: number
  readonly warmUpLookupsPerRoute: number
  readonly warmUpMinMs: number
  readonly warmUpMaxMs: number
  readonly rounds: number
  readonly roundMs: number
  /** Without it, each row uses its own number. */
  readonly processes?: number
  readonly patienceMs: number
}

export interface Heat {
  readonly row: Row
  readonly table: Table
  readonly contestants: readonly Contestant[]
}

/** Gives no results if the table has no such requests, as one without parameters has no escapes. */
export async function runHeat(
  { row, table, contestants }: Heat,
  runtime: Runtime,
  effort: Effort,
  onProgress?: Field['onProgress'],
): Promise<Result[]> {
  const { gauge } = row
  const course = courseOf(row.workload, table.routes, row.probes ?? effort.probes)
  if (course.probes.length === 0) return []
  const field = { runtime, contestants, course, onProgress, ...effort }
  if (gauge) return runTrials({ ...field, gauge, processes: effort.processes ?? row.processes })
  const warmUp = {
    lookups: effort.warmUpLookupsPerRoute * table.routes.length,
    minMs: effort.warmUpMinMs,
    maxMs: effort.warmUpMaxMs,
  }
  return runRace({ ...field, warmUp })
}
