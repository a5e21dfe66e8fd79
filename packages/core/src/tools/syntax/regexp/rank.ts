/** Puts the forms of a pattern in the router's order of precedence. */
import type { Form } from '../../../engine/pattern/forms.ts'
import type { Parameter } from '../../../engine/pattern/parse.ts'
import {
  compareSegments,
  type Segment,
  segmentsOf,
  shapeOf,
} from '../../../engine/tree/segments.ts'
import type { Constraint } from './constraint.ts'

export interface Candidate {
  form: Form
  /** The source of a regex that tests a whole path. */
  test: string
}

interface Ranked extends Candidate {
  /** The form's index, which breaks a tie. */
  order: number
  segments: Segment<Constraint>[]
}

/** Returns a source as it is, unless it has grown too large. */
export type CheckSize = (source: string) => string

/** Follows a form's last segment. */
const END: Segment<Constraint> = {
  texts: [''],
  parameters: [],
  checks: new Map(),
  takesRest: false,
}

/** In the result, the first candidate whose test holds is the form that the router would choose. */
export function rankForms(
  candidates: Candidate[],
  constraints: Map<Parameter, Constraint>,
  checkSize: CheckSize,
): Candidate[] {
  const checks = new Map([...constraints].map(([{ name }, constraint]) => [name, constraint]))
  const entries = candidates.map((candidate, order) => ({
    ...candidate,
    order,
    segments: [...segmentsOf(candidate.form, checks), END],
  }))
  return rank(entries, 0, checkSize)
}

/** The entries agree on their segments before `from`. Of two with one shape, the earlier stands. */
function rank(entries: Ranked[], from: number, checkSize: CheckSize): Ranked[] {
  const [first] = entries
  let depth = from
  const shape = ({ segments }: Ranked): string => shapeOf(segments[depth])
  for (; entries.every((entry) => shape(entry) === shape(first)); depth++)
    if (first.segments[depth] === END) return [first]

  const compare = (a: Ranked, b: Ranked): number =>
    compareSegments(a.segments[depth], b.segments[depth])[0]
  const groups = [...new Set(entries.map(shape))].map((wanted) =>
    rank(
      entries.filter((entry) => shape(entry) === wanted),
      depth,
      checkSize,
    ),
  )
  groups.sort(([a], [b]) => compare(a, b))

  const ranked: Ranked[] = []
  while (groups.length > 0) {
    const [[best]] = groups
    // No path matches two different texts, so those never tie.
    const isText = best.segments[depth].parameters.length === 0
    const count = isText ? 1 : groups.filter(([entry]) => compare(entry, best) === 0).length
    const tied = groups.splice(0, count)
    ranked.push(...(count === 1 ? tied[0] : breakTie(tied, checkSize)))
  }
  return ranked
}

/** Each group puts up its best match, and the earliest of those wins. */
function breakTie(groups: Ranked[][], checkSize: CheckSize): Ranked[] {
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
