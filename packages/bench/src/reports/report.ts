import type { Heat } from '../heat.ts'
import type { Result } from '../measure/race.ts'
import type { Runtime } from '../measure/runtimes.ts'
import { whole } from './cells.ts'
import { type Standing, standingsOf } from './standings.ts'

/** What came of one heat. */
export interface Report {
  readonly row: string
  readonly title: string
  readonly table: string
  readonly routes: number
  readonly unit: string
  readonly standings: readonly Standing[]
}

/** What came of all the heats on one runtime. */
export interface Run {
  readonly host: string
  readonly quick: boolean
  readonly reports: readonly Report[]
}

export function titleOf({ row, table }: Heat): string {
  return `${table.name}, ${whole(table.routes.length)} routes: ${row.title}`
}

export function reportOf(heat: Heat, runtime: Runtime, results: readonly Result[]): Report {
  const { row, table } = heat
  const countsObjects = row.gauge === 'allocation' && runtime.name === 'bun'
  const standings = standingsOf(results)
  return {
    row: row.id,
    title: titleOf(heat),
    table: table.name,
    routes: table.routes.length,
    unit: countsObjects ? 'objects a lookup' : row.unit,
    standings,
  }
}
