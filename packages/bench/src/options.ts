import { statSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { choose, itemsOf, parseCount, parseSeconds } from './cli.ts'
import { CONTESTANTS } from './contestants/index.ts'
import { GENERATED, generateTable } from './generated-table.ts'
import type { Effort, Heat } from './heat.ts'
import { findRuntime, type Runtime } from './measure/runtimes.ts'
import { readOwnTable } from './own-table.ts'
import { PROCESSES, ROWS } from './rows.ts'
import { loadTable, TABLE_NAMES, type Table } from './tables.ts'

export interface Options {
  readonly help: boolean
  readonly quick: boolean
  readonly runtimes: readonly Runtime[]
  readonly heats: readonly Heat[]
  readonly effort: Effort
  readonly out?: string
}

const FULL: Effort = {
  probes: 16_384,
  // The compiling peers generate code for each route, and it warms up route by route.
  warmUpLookupsPerRoute: 20_000,
  warmUpMinMs: 2000,
  warmUpMaxMs: 20_000,
  rounds: 40,
  roundMs: 40,
  patienceMs: 30_000,
}

const QUICK: Effort = {
  ...FULL,
  probes: 2048,
  warmUpLookupsPerRoute: 0,
  warmUpMinMs: 50,
  warmUpMaxMs: 50,
  rounds: 3,
  roundMs: 5,
  processes: 1,
}

const TABLES = [...TABLE_NAMES, ...Object.keys(GENERATED)].join(', ')
const indented = (lines: string[]): string => lines.map((line) => ' '.repeat(26) + line).join('\n')

export const USAGE = `Usage: pnpm bench [flags]

  --row <list>          what to measure: all, or any of these (default: uniform)
${indented(ROWS.map(({ id, title, tables }) => `${id.padEnd(15)}${title}, on ${tables.join(', ')}`))}
  --table <list>        run the rows on these: ${TABLES},
                        a file of "METHOD pattern" lines, or an OpenAPI document in JSON or YAML
  --runtime <list>      node (default), node-current, bun, deno, or the path of one
  --contestant <list>   any of these (default: those that the row is about)
${indented(CONTESTANTS.map(({ id }) => id))}
  --rounds <count>      timed rounds for each contestant (default: ${FULL.rounds})
  --warm-up <seconds>   warm every contestant for exactly this long
  --processes <count>   new processes for add, memory, cold and allocation (default: ${PROCESSES.usual}),
                        and for start, import and serve (default: ${PROCESSES.start})
  --patience <seconds>  stop a contestant that takes longer to start (default: ${FULL.patienceMs / 1000})
  --out <folder>        write results.json, results.md and chart.svg there
  --quick               a short run that checks the answers; its times are rough
  --help                show this text

Separate the items of a list with commas.`

/** Throws, with a message for the user, on anything that it does not know. */
export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      row: { type: 'string', multiple: true, default: ['uniform'] },
      runtime: { type: 'string', multiple: true, default: ['node'] },
      table: { type: 'string', multiple: true },
      contestant: { type: 'string', multiple: true },
      rounds: { type: 'string' },
      'warm-up': { type: 'string' },
      processes: { type: 'string' },
      patience: { type: 'string' },
      out: { type: 'string' },
      quick: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  })
  const effort = { ...(values.quick ? QUICK : FULL) }
  if (values.rounds !== undefined) effort.rounds = parseCount('rounds', values.rounds)
  if (values.processes !== undefined) effort.processes = parseCount('processes', values.processes)
  if (values.patience !== undefined) effort.patienceMs = parseSeconds('patience', values.patience)
  if (values['warm-up'] !== undefined) {
    effort.warmUpMinMs = parseSeconds('warm-up', values['warm-up'])
    effort.warmUpMaxMs = effort.warmUpMinMs
  }
  const { help, quick, out } = values
  const heats = heatsOf(values.row, values.table, values.contestant)
  return { help, quick, out, effort, heats, runtimes: itemsOf(values.runtime).map(findRuntime) }
}

export function heatsOf(rowIds: string[], tableNames?: string[], contestantIds?: string[]): Heat[] {
  const rows = itemsOf(rowIds).includes('all')
    ? // On a table of the user's choice, `large` would repeat `uniform`. A choice of routers has no servers.
      ROWS.filter(
        ({ id, entrants }) => !(tableNames && id === 'large') && !(contestantIds && entrants),
      )
    : choose('row', rowIds, ROWS, ({ id }) => id)
  const chosen = tableNames && itemsOf(tableNames).map(findTable)
  return rows.flatMap((row) => {
    const ids = contestantIds ?? row.field.slice()
    const contestants = choose('contestant', ids, row.entrants ?? CONTESTANTS, ({ id }) => id)
    return (chosen ?? row.tables.map(findTable)).map((table) => ({ row, table, contestants }))
  })
}

function findTable(name: string): Table {
  if (TABLE_NAMES.includes(name)) return loadTable(name)
  if (Object.hasOwn(GENERATED, name)) return generateTable(name, GENERATED[name])
  if (statSync(name, { throwIfNoEntry: false })?.isFile()) return readOwnTable(name)
  throw new Error(`There is no table "${name}". Choose from ${TABLES}, or give the path of a file.`)
}
