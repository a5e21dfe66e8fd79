/** Thompson's construction: an expression as a graph of steps, for automaton.ts and capture.ts. */
import { FINAL_STEP } from './capture.ts'
import type { Expression } from './parse.ts'

/** A step takes one character (an atom), checks its neighbours (an anchor), or only branches. */
export interface Step {
  test?: Extract<Expression, { kind: 'atom' | 'anchor' }>
  /** In the order that `RegExp` tries them. */
  next: number[]
  /** Notes the position: a group starts at an even mark, and ends at the odd one after it. */
  mark?: number
  /** Starts a round of a repeat, which forgets the marks from this one on. */
  forget?: number
  /** An optional round must take something. Its first step has `false`, and its last `true`. */
  moved?: boolean
}

/** The last step of the list is the first to take. Only captures need marks and rounds. */
export function stepsOf(
  whole: Expression,
  captures: boolean,
  spend?: (work: number) => void,
): Step[] {
  const steps: Step[] = [{ next: [] }]
  const add = (step: Step): number => steps.push(step) - 1
  const note = (next: number, notes: Partial<Step>): number =>
    captures ? add({ next: [next], ...notes }) : next

  /** Adds the steps of an expression that goes on to `next`, and returns the first of them. */
  function link(next: number, expression: Expression): number {
    spend?.(20)
    switch (expression.kind) {
      case 'sequence':
        return expression.items.reduceRight(link, next)
      case 'choice': {
        const { items, group } = expression
        const mark = (step: number, side: number): number =>
          group === undefined ? step : note(step, { mark: group * 2 + side })
        const after = mark(next, 1)
        return mark(add({ next: items.map((item) => link(after, item)) }), 0)
      }
      case 'repeat': {
        const { item, min, max, lazy, firstGroup } = expression
        const forget = firstGroup * 2
        let first = next
        for (let count = max === Infinity ? 1 : max - min; count > 0; count--) {
          const branch = add({ next: [] })
          const after = note(max === Infinity ? branch : first, { moved: true })
          const again = note(link(after, item), { forget, moved: false })
          steps[branch].next = lazy ? [next, again] : [again, next]
          first = branch
        }
        for (let count = 0; count < min; count++) first = note(link(first, item), { forget })
        return first
      }
      default:
        return add({ test: expression, next: [next] })
    }
  }

  add({ next: [link(FINAL_STEP, whole)] })
  return steps
}
