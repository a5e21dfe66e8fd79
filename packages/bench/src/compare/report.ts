import { FAILURES, figureOf, layOut, percent, ratio } from '../reports/cells.ts'
import type { Duel, Side } from './duel.ts'
import { judge, mean, type Verdict } from './verdict.ts'

const HEADINGS = ['Row', 'Base', 'Working tree', 'find-my-way', 'Tree / base', 'Noise', 'Change']
const NAMES: Record<Side, string> = {
  base: 'the base',
  head: 'the working tree',
  yardstick: 'find-my-way',
}
const CHANGES = { better: '**better**', worse: '**WORSE**', none: 'within noise' }

function nameOf({ heat: { row, table, contestants } }: Duel): string {
  return `${table.name}, ${row.title}: ${contestants[0].name.replace('Trieway ', '')}`
}

function verdictOf({ figures: { base, head }, failures }: Duel): Verdict | undefined {
  if (failures.base || failures.head || base.length === 0) return undefined
  return judge(base.map((figure, pass) => ({ base: figure, head: head[pass] })))
}

function cellsOf(duel: Duel): string[] {
  const { figures, failures, heat } = duel
  const typical = (side: Side): number => Math.exp(mean(figures[side].map(Math.log)))
  const cell = (side: Side): string => {
    const failure = failures[side]
    if (failure) return FAILURES[failure.status]
    if (figures[side].length === 0) return ''
    const figure = `${figureOf(typical(side))} ${heat.row.unit.split(' ')[0]}`
    if (side === 'yardstick' || failures.yardstick) return figure
    return `${figure} (${ratio(typical('yardstick') / typical(side))})`
  }
  const verdict = verdictOf(duel)
  const judged = verdict
    ? [
        ratio(verdict.ratio),
        verdict.noise > 1 ? 'over 100%' : `±${percent(verdict.noise)}`,
        CHANGES[verdict.change],
      ]
    : ['', '', '']
  return [nameOf(duel), cell('base'), cell('head'), cell('yardstick'), ...judged]
}

export function comparisonToMarkdown(duels: readonly Duel[]): string {
  const changes = duels.flatMap((duel) => verdictOf(duel)?.change ?? [])
  const count = (kind: Verdict['change']): number =>
    changes.filter((change) => change === kind).length
  const reasons = duels.flatMap((duel) =>
    Object.entries(duel.failures).map(
      ([side, { reason }]) => `- ${nameOf(duel)}, ${NAMES[side as Side]}: \`${reason}\``,
    ),
  )
  return [
    layOut(HEADINGS, duels.map(cellsOf)),
    reasons.join('\n'),
    `${count('worse')} worse, ${count('better')} better, ${count('none')} within noise. Less is better. In brackets: the lead over find-my-way, which a warm-up this short overstates.`,
  ]
    .filter(Boolean)
    .join('\n\n')
}
