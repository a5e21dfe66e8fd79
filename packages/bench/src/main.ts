import { headingOf, readOptions, showProgress } from './cli.ts'
import { failsTheRun, type Result, runRace } from './measure/race.ts'
import type { Runtime } from './measure/runtimes.ts'
import { type Options, parseOptions, USAGE } from './options.ts'
import { toMarkdown } from './reports/markdown.ts'
import { standingsOf } from './reports/standings.ts'
import { loadTable, type Table } from './tables.ts'
import { uniform } from './workloads/uniform.ts'

const SEED = 1

async function raceOn(runtime: Runtime, table: Table, options: Options): Promise<Result[]> {
  const { contestants, effort } = options
  const { name, routes } = table
  const results = await runRace({
    runtime,
    contestants,
    course: { routes, probes: uniform(routes, effort.probes, SEED) },
    warmUp: {
      lookups: effort.warmUpLookupsPerRoute * routes.length,
      minMs: effort.warmUpMinMs,
      maxMs: effort.warmUpMaxMs,
    },
    rounds: effort.rounds,
    roundMs: effort.roundMs,
    onProgress: (step) => showProgress(`${name}: ${step}`),
  })
  showProgress('')
  return results
}

async function run(options: Options): Promise<void> {
  for (const runtime of options.runtimes) {
    console.log(headingOf(runtime))
    if (options.quick) console.log('A quick run: the routers are not warm, so do not quote it.\n')
    for (const table of options.tables.map(loadTable)) {
      const results = await raceOn(runtime, table, options)
      const title = `${table.name}, ${table.routes.length.toLocaleString('en-US')} routes`
      console.log(toMarkdown(title, standingsOf(results)))
      if (results.some(failsTheRun)) process.exitCode = 1
    }
  }
}

const options = readOptions(parseOptions, USAGE)
if (options.help) console.log(USAGE)
else await run(options)
