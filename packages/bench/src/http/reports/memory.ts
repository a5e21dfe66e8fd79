import { FAILURES, layOut, whole } from '../../reports/cells.ts'
import type { Sample, Soak } from '../soak.ts'

const HEADINGS = ['Distinct URLs', 'Heap MiB', 'RSS MiB']

function mebibytes(bytes: number): string {
  return (bytes / 2 ** 20).toFixed(1)
}

export function memoryReport(workload: string, { contestant, outcome }: Soak): string {
  const title = `### Memory of ${contestant.name}: ${workload}`
  if (outcome.status !== 'right') {
    return `${title}\n\n- ${FAILURES[outcome.status]}: \`${outcome.reason}\`\n`
  }
  const { samples } = outcome
  const rows = samples.map(({ urls, heap, rss }) => [whole(urls), mebibytes(heap), mebibytes(rss)])
  return `${title}\n\n${layOut(HEADINGS, rows)}\n\n${growthOf(samples)}\n`
}

/** Over the second half only: in the first, the runtime compiles code and sizes its heap. */
function growthOf(samples: readonly Sample[]): string {
  const from = samples[Math.floor((samples.length - 1) / 2)]
  const to = samples[samples.length - 1]
  const each = (key: 'heap' | 'rss'): string =>
    ((to[key] - from[key]) / (to.urls - from.urls)).toFixed(1)
  return `Growth after the first ${whole(from.urls)}, in bytes a URL: heap ${each('heap')}, RSS ${each('rss')}.`
}
