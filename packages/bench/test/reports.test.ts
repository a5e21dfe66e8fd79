import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { CONTESTANTS } from '../src/contestants/index.ts'
import type { Result } from '../src/measure/race.ts'
import { toChart } from '../src/reports/chart.ts'
import { toMarkdown } from '../src/reports/markdown.ts'
import type { Report } from '../src/reports/report.ts'
import { scoreOf, standingsOf } from '../src/reports/standings.ts'

function result(id: string, outcome: number | Result['outcome']): Result {
  const [contestant] = CONTESTANTS.filter((candidate) => candidate.id === id)
  if (typeof outcome !== 'number') return { contestant, outcome }
  return { contestant, outcome: { status: 'right', rounds: [outcome] } }
}

test('neither a lucky round nor a disturbed majority moves the score', () => {
  const { ns, noise } = scoreOf([900, 40, 150, 100, 700, 100, 150, 100, 800])
  assert.equal([ns, noise], [100, 0.5])
})

test('a ratio is left out when its yardstick did not run', () => {
  const [standing] = standingsOf([result('trieway', 100)])
  assert.equal([standing.overReference, standing.overFastestPeer], [undefined, undefined])
})

test('the table ranks by time, sets the lesser job apart and explains failures', () => {
  const standings = standingsOf([
    result('hono', { status: 'refused', reason: 'Error: No' }),
    result('find-my-way', 1000),
    result('trieway-route', 100),
    result('memoirist', 400),
    result('trieway', { status: 'right', note: 'SIMD', rounds: [200] }),
  ])
  const expected = `### github

| Router                   |       ns a lookup | Noise | vs find-my-way | vs fastest peer |
| ------------------------ | ----------------: | ----: | -------------: | --------------: |
| Trieway \`find\` (SIMD)    |               200 |    0% |          5.00x |           2.00x |
| memoirist                |               400 |    0% |          2.50x |           1.00x |
| find-my-way              |             1,000 |    0% |          1.00x |           0.40x |
| Hono RegExpRouter        | refuses the table |       |                |                 |
| *Route only, no params:* |                   |       |                |                 |
| Trieway \`findRoute\`      |               100 |    0% |         10.00x |           4.00x |

- Hono RegExpRouter: \`Error: No\`
`
  assert.fixture(toMarkdown('github', standings), expected)
})

function report(row: string, table: string, figures: Record<string, number>): Report {
  const standings = standingsOf(Object.entries(figures).map(([id, figure]) => result(id, figure)))
  return { row, table, title: table, routes: 100, unit: 'units', standings }
}

test('an odd last panel gets a line of the chart to itself', () => {
  const reports = [...'abcde'].map((table) => report('uniform', table, { trieway: 1 }))
  const chart = toChart([{ host: 'node', quick: false, reports }])
  assert.match(chart, 'height="285"')
  assert.is(chart.match(/translate\(.*\)/g)?.at(-1), 'translate(0 200)')
})

test('the chart draws to scale, breaks a bar that is far too long, and escapes names', () => {
  const reports = [report('uniform', 'a<b', { trieway: 150, memoirist: 300, trouter: 90_000 })]
  const chart = toChart([{ host: 'node', quick: false, reports }])
  const widths = [...chart.matchAll(/<rect[^>]* width="(\d+)"/g)].map(([, width]) => Number(width))
  assert.equal(widths, [17, 33, 182, 5, 5])
  assert.match(chart, '>a&#60;b<')
})

test.run()
