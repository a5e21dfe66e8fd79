/**
 * Puts the forms of a pattern in the router's order of precedence. A form is cut into the steps at
 * which routes are compared:
 *
 *   /a/:x.png/*rest/b   "/", "a", "/", ":x.png", "/", "*rest/b", the end
 */
import type { Form } from '../../../engine/pattern/forms.ts'
import type { Parameter } from '../../../engine/pattern/parse.ts'
import type { Constraint } from './constraint.ts'

/** In order of precedence. A form that ends meets only one whose wildcard is empty. */
const KINDS = ['text', 'param', 'wildcard']

interface Step {
  /** Equal for steps that differ only in names. */
  shape: string
  kind: number
  characters: number
  regexes: number
}

export interface Candidate {
  form: Form
  /** The source of a regex that tests a whole path. */
  test: string
}

interface Entry extends Candidate {
  /** Its index among the forms, which breaks a tie. */
  order: number
  steps: Step[]
}

/** Returns a source as it is, unless it has grown too large. */
export type CheckSize = (source: string) => string

const END: Step = { shape: '', kind: 0, characters: 0, regexes: 0 }

/** In the result, the first candidate whose test holds is the form that the router would choose. */
export function rankForms(
  candidates: Candidate[],
  constraints: Map<Parameter, Constraint>,
  checkSize: CheckSize,
): Candidate[] {
  const entries = candidates.map((candidate, order) => ({
    ...candidate,
    order,
    steps: stepsOf(candidate.form, constraints),
  }))
  return rank(entries, 0, checkSize)
}

/** The entries agree on their steps before `from`. Of two with one shape, the earlier stands. */
function rank(entries: Entry[], from: number, checkSize: CheckSize): Entry[] {
  const [first] = entries
  let depth = from
  const agrees = ({ steps }: Entry): boolean => steps[depth].shape === first.steps[depth].shape
  for (; entries.every(agrees); depth++) if (first.steps[depth] === END) return [first]

  const byStep = (a: Entry, b: Entry): number => compare(a.steps[depth], b.steps[depth])
  const groups = [...new Set(entries.map(({ steps }) => steps[depth].shape))].map((shape) => {
    const alike = entries.filter(({ steps }) => steps[depth].shape === shape)
    return rank(alike, depth, checkSize)
  })
  groups.sort(([a], [b]) => byStep(a, b))

  const ranked: Entry[] = []
  while (groups.length > 0) {
    const [[best]] = groups
    // No path matches two different characters, so text never ties.
    const isText = KINDS[best.steps[depth].kind] === 'text'
    const count = isText ? 1 : groups.filter(([entry]) => byStep(entry, best) === 0).length
    const tied = groups.splice(0, count)
    ranked.push(...(count === 1 ? tied[0] : breakTie(tied, checkSize)))
  }
  return ranked
}

/** Each group puts up its best match, and the earliest of those wins. */
function breakTie(groups: Entry[][], checkSize: CheckSize): Entry[] {
  const entries = groups.flatMap((group) =>
    group.map((entry, at) => {
      // Sorting moves it ahead of these better forms, so it has to give way to them.
      const overtaken = group.slice(0, at).filter(({ order }) => order > entry.order)
      const unless = overtaken.map(({ test }) => `(?!${test})`).join('')
      return { ...entry, test: checkSize(unless + entry.test) }
    }),
  )
  return entries.sort((a, b) => a.order - b.order)
}

function compare(a: Step, b: Step): number {
  return a.kind - b.kind || b.characters - a.characters || b.regexes - a.regexes
}

function stepsOf({ texts, parameters }: Form, constraints: Map<Parameter, Constraint>): Step[] {
  const steps: Step[] = []
  let open: Step | undefined
  for (const item of texts.flatMap((text, at) => [...text, ...parameters.slice(at, at + 1)])) {
    const kind = typeof item === 'string' ? 'text' : item.kind
    if (open && item === '/' && KINDS[open.kind] === 'param') open = undefined
    const step = open ?? { ...END, kind: KINDS.indexOf(kind) }
    if (!open) steps.push(step)
    if (typeof item === 'string') {
      step.shape += JSON.stringify(item)
      step.characters++
    } else {
      step.shape += JSON.stringify([kind, constraints.get(item)?.id])
      if (constraints.has(item)) step.regexes++
      open = step
    }
  }
  return [...steps, END]
}
