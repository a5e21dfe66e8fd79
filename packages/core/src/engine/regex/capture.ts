/**
 * Finds what `RegExp` would capture of a whole value, in linear time. It backtracks in the same order,
 * but never takes one branch twice at one position, since that could only fail again.
 */
import type { Step } from './steps.ts'

export const FINAL_STEP = 0

/** The start and the end of each group, in the order of their opening brackets. */
export type Marks = (number | undefined)[]

/** A step to take, the position, whether the innermost round has taken a character, and the marks. */
type Try = [step: number, at: number, hasMoved: boolean, marks: Marks]

/** Below this many branches, repeating some is cheaper than allocating the notes. */
const BRANCHES_WITHOUT_NOTES = 500

export function capture(steps: Step[], value: string): Marks | undefined {
  /** By branch, a bit for each position and value of `hasMoved`. */
  const notes: Uint8Array[] = []
  const untried: Try[] = [[steps.length - 1, 0, false, []]]
  let branches = 0
  for (let job = untried.pop(); job; job = untried.pop()) {
    let [step, at, hasMoved, marks] = job
    for (; step !== FINAL_STEP; step = steps[step].next[0]) {
      const { test, next, mark, forget, moved } = steps[step]
      if (next.length > 1 && ++branches > BRANCHES_WITHOUT_NOTES) {
        notes[step] ??= new Uint8Array((value.length >> 2) + 1)
        const bit = 1 << ((at & 3) * 2 + Number(hasMoved))
        if (notes[step][at >> 2] & bit) break
        notes[step][at >> 2] |= bit
      }
      if (test?.kind === 'atom') {
        const char = at < value.length && String.fromCodePoint(value.codePointAt(at) as number)
        if (!char || !test.atom.test(char)) break
        at += char.length
        hasMoved = true
      } else if (test ? !holds(test, value, at) : moved && !hasMoved) break
      hasMoved = moved ?? hasMoved
      // Untried branches share the marks, so they are copied before a change.
      if (mark !== undefined || marks.length > (forget ?? Infinity)) marks = marks.slice(0, forget)
      if (mark !== undefined) marks[mark] = at
      for (let index = next.length; --index > 0; ) untried.push([next[index], at, hasMoved, marks])
    }
    if (step === FINAL_STEP && at === value.length) return marks
  }
  return undefined
}

function holds(
  test: Extract<Step['test'], { kind: 'anchor' }>,
  value: string,
  at: number,
): boolean {
  const { anchor, word } = test
  if (anchor === '^' || anchor === '$') return at === (anchor === '^' ? 0 : value.length)
  return (word.test(value.charAt(at - 1)) !== word.test(value.charAt(at))) === (anchor === '\\b')
}
