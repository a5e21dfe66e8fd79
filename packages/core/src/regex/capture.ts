/**
 * Captures what `RegExp` would from a whole value, in linear time. It backtracks in the same order,
 * but never takes one branch twice at one position, since that could only fail again.
 */
import type { Expression } from './parse.ts'

/** What each group took, in the order of their opening brackets. */
export type Captures = (string | undefined)[]

/** An action goes on to `next`, or fails. A branch tries its steps in turn. */
type Step = { act(run: Run): boolean; next: Step } | Step[]

interface Run {
  value: string
  at: number
  /** Whether the round of the innermost repeat has taken a character. */
  moved: boolean
  /** The start and the end of each group. Untried branches share it, so it is never changed. */
  marks: (number | undefined)[]
}

/** By branch, a bit for each position and value of `moved`. */
type Notes = Map<Step, Uint8Array>

const END: Step = { act: (run) => run.at === run.value.length, next: [] }

/** Below this many branches, repeating some is cheaper than allocating the notes. */
const BRANCHES_WITHOUT_NOTES = 500

export function compileCaptures(expression: Expression): (value: string) => Captures | undefined {
  const first = link(expression, END)
  return (value) => {
    const notes: Notes = new Map()
    const untried: [Step, Run][] = [[first, { value, at: 0, moved: false, marks: [] }]]
    let branches = 0
    for (let job = untried.pop(); job; job = untried.pop()) {
      for (let [step, run] = job; ; ) {
        if (Array.isArray(step)) {
          if (++branches > BRANCHES_WITHOUT_NOTES && beenHere(notes, step, run)) break
          for (let index = step.length; --index > 0; ) untried.push([step[index], { ...run }])
          step = step[0]
        } else if (!step.act(run)) break
        else if (step === END) return capturesOf(run)
        else step = step.next
      }
    }
    return undefined
  }
}

function beenHere(notes: Notes, branch: Step, { value, at, moved }: Run): boolean {
  const bits = notes.get(branch) ?? new Uint8Array((value.length >> 2) + 1)
  notes.set(branch, bits)
  const before = bits[at >> 2]
  bits[at >> 2] |= 1 << ((at & 3) * 2 + Number(moved))
  return bits[at >> 2] === before
}

function capturesOf({ value, marks }: Run): Captures {
  const captures: Captures = []
  for (let slot = 0; slot < marks.length; slot += 2) {
    const end = marks[slot + 1]
    captures.push(end === undefined ? end : value.slice(marks[slot], end))
  }
  return captures
}

function link(expression: Expression, next: Step): Step {
  switch (expression.kind) {
    case 'sequence':
      return expression.items.reduceRight((after, item) => link(item, after), next)
    case 'choice': {
      const { items, group } = expression
      const after = group === undefined ? next : mark(group * 2 + 1, next)
      const options = items.map((item) => link(item, after))
      const first = options.length > 1 ? options : options[0]
      return group === undefined ? first : mark(group * 2, first)
    }
    case 'repeat':
      return linkRepeat(expression, next)
    case 'atom':
      return { act: (run) => take(run, expression.atom), next }
    default:
      return { act: (run) => holds(run, expression), next }
  }
}

/** As in JavaScript, each round forgets its groups, and an optional round must take something. */
function linkRepeat(repeat: Extract<Expression, { kind: 'repeat' }>, next: Step): Step {
  const { item, min, max, lazy, firstGroup } = repeat
  const round = (after: Step, optional: boolean): Step => ({
    act(run) {
      if (optional) run.moved = false
      if (run.marks.length > firstGroup * 2) run.marks = run.marks.slice(0, firstGroup * 2)
      return true
    },
    next: link(item, optional ? { act: (run) => run.moved, next: after } : after),
  })
  let first = next
  for (let count = max === Infinity ? 1 : max - min; count > 0; count--) {
    const branch: Step[] = []
    const again = round(max === Infinity ? branch : first, true)
    branch.push(...(lazy ? [next, again] : [again, next]))
    first = branch
  }
  for (let count = 0; count < min; count++) first = round(first, false)
  return first
}

function mark(slot: number, next: Step): Step {
  function act(run: Run): boolean {
    run.marks = run.marks.slice()
    run.marks[slot] = run.at
    return true
  }
  return { act, next }
}

function take(run: Run, atom: RegExp): boolean {
  if (run.at === run.value.length) return false
  const char = String.fromCodePoint(run.value.codePointAt(run.at) as number)
  run.at += char.length
  run.moved = true
  return atom.test(char)
}

function holds(
  { value, at }: Run,
  { anchor, word }: Extract<Expression, { kind: 'anchor' }>,
): boolean {
  if (anchor === '^' || anchor === '$') return at === (anchor === '^' ? 0 : value.length)
  return (word.test(value.charAt(at - 1)) !== word.test(value.charAt(at))) === (anchor === '\\b')
}
