import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { toChart } from './chart.ts'
import { headOf, toMarkdown } from './markdown.ts'
import type { Run } from './report.ts'
import type { Standing } from './standings.ts'

export function writeFiles(folder: string, runs: readonly Run[]): void {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'results.json'), `${JSON.stringify(runs.map(toData), null, 2)}\n`)
  writeFileSync(join(folder, 'results.md'), runs.map(toPage).join('\n'))
  writeFileSync(join(folder, 'chart.svg'), toChart(runs))
}

function toPage(run: Run): string {
  const tables = run.reports.map(({ title, standings, unit }) => toMarkdown(title, standings, unit))
  return [headOf(run), ...tables].join('\n')
}

function toData({ reports, ...run }: Run): object {
  return {
    ...run,
    reports: reports.map((report) => ({ ...report, standings: report.standings.map(flatten) })),
  }
}

/** Leaves out the contestant's module, which is a path on this machine. */
function flatten({
  contestant: { id, name, side, job },
  outcome,
  score,
  ...ratios
}: Standing): object {
  return { id, name, side, job, ...outcome, ...score, ...ratios }
}
