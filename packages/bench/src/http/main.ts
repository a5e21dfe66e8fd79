import { constants } from 'node:os'
import { headingOf, readOptions, showProgress } from '../cli.ts'
import { failsTheRun } from '../measure/race.ts'
import { whole } from '../reports/cells.ts'
import { loadTable } from '../tables.ts'
import { uniform } from '../workloads/uniform.ts'
import { type Options, parseOptions, USAGE } from './options.ts'
import { runRace } from './race.ts'
import { memoryReport } from './reports/memory.ts'
import { speedReport } from './reports/speed.ts'
import type { Setup } from './rig.ts'
import { PREFIX, type Server } from './servers/server.ts'
import { runSoak } from './soak.ts'

const SEED = 1

function publish(report: string, failed: boolean): void {
  showProgress('')
  console.log(report)
  if (failed) process.exitCode = 1
}

function workloadOf({ course, headers }: Setup): string {
  return `${whole(course.routes.length)} routes, ${headers?.length} middleware`
}

async function measureSpeed(
  setup: Setup,
  servers: readonly Server[],
  { pace }: Options,
): Promise<void> {
  const { connections, pipeline } = setup.pressure
  const pipelining = pipeline === 1 ? 'no pipelining' : `pipelines of ${pipeline}`
  const title = `${workloadOf(setup)}, ${connections} connections, ${pipelining}`
  const results = await runRace({ ...setup, servers, pace })
  publish(speedReport(title, results), results.some(failsTheRun))
}

async function measureMemory(
  setup: Setup,
  servers: readonly Server[],
  { urls }: Options,
): Promise<void> {
  for (const server of servers) {
    const soak = await runSoak(setup, server, urls)
    publish(memoryReport(workloadOf(setup), soak), failsTheRun(soak))
  }
}

async function run(options: Options): Promise<void> {
  const measure = options.memory ? measureMemory : measureSpeed
  const { pressure } = options
  for (const { runtime, servers } of options.fields) {
    console.log(headingOf(runtime))
    if (options.quick) console.log('A quick run: the servers are not warm, so do not quote it.\n')
    for (const { table, headers, isInFiles } of options.workloads) {
      const field = servers.filter(
        (server) =>
          server.isInFiles === isInFiles &&
          (headers.length > 0 ? server.hasMiddleware : !server.needsMiddleware),
      )
      if (field.length === 0) continue
      // Hono gives a wildcard no value, so it could not do the same job.
      const routes = loadTable(table)
        .routes.filter(({ pattern }) => !pattern.endsWith('*'))
        .map((route) => (isInFiles ? { ...route, pattern: PREFIX + route.pattern } : route))
      const course = { routes, probes: uniform(routes, options.probes, SEED) }
      await measure(
        { runtime, course, headers, pressure, onProgress: showProgress },
        field,
        options,
      )
    }
  }
}

// Left to itself, a signal would skip the exit hook that ends the child processes.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]))
}

const options = readOptions(parseOptions, USAGE)
if (options.help) console.log(USAGE)
else await run(options)
