import { announce, describeHost, readOptions, showProgress } from './cli.ts'
import { runHeat } from './heat.ts'
import { failsTheRun } from './measure/race.ts'
import { type Options, parseOptions, USAGE } from './options.ts'
import { writeFiles } from './reports/files.ts'
import { headOf, toMarkdown } from './reports/markdown.ts'
import { type Report, type Run, reportOf, titleOf } from './reports/report.ts'

async function run({ runtimes, heats, effort, quick, out }: Options): Promise<void> {
  for (const { name, leftOut } of new Set(heats.map(({ table }) => table))) {
    if (leftOut > 0)
      console.error(
        `${name}: left out ${leftOut} that repeat a route or that some routers cannot hold.`,
      )
  }
  const runs: Run[] = []
  let started = 0
  for (const runtime of runtimes) {
    const reports: Report[] = []
    const current = { host: describeHost(runtime), quick, reports }
    runs.push(current)
    console.log(headOf(current))
    for (const heat of heats) {
      const label = `[${++started}/${runtimes.length * heats.length}] ${heat.row.id} on ${heat.table.name}`
      announce(label)
      const results = await runHeat(heat, runtime, effort, (step) =>
        showProgress(`${label}: ${step}`),
      )
      showProgress('')
      if (results.length === 0) {
        console.log(`### ${titleOf(heat)}\n\nThis table has no such requests.\n`)
        continue
      }
      const report = reportOf(heat, runtime, results)
      reports.push(report)
      console.log(toMarkdown(report.title, report.standings, report.unit))
      if (results.some(failsTheRun)) process.exitCode = 1
      // After each heat, so that a run that is cut short keeps what it has.
      if (out !== undefined) writeFiles(out, runs)
    }
  }
}

const options = readOptions(parseOptions, USAGE)
if (options.help) console.log(USAGE)
else await run(options)
