/**
 * The parts of a form at which routes are compared, and the one rule by which they rank.
 *
 *   /a/:x.png/*rest/b   is   "/a", "/:x.png", "/*rest/b"
 */
import type { Form } from '../pattern/forms.ts'
import type { Check } from '../regex/check.ts'

/** The constraints of a pattern, by the name of their parameter. */
export type Checks<C = Check> = ReadonlyMap<string, C>

/** A form of its own, which starts with its slash. */
export interface Segment<C = Check> extends Form {
  readonly checks: Checks<C>
  /** Whether it has a wildcard, and so holds all that follows too. */
  takesRest: boolean
}

/** In order of weight. At the first that differs between two segments, more wins. */
export type Standing = [leadingText: number, isParam: number, text: number, regexes: number]

export function segmentsOf<C>({ texts, parameters }: Form, checks: Checks<C>): Segment<C>[] {
  const segments: Segment<C>[] = []
  const start = (text: string): number =>
    segments.push({ texts: [text], parameters: [], checks, takesRest: false })
  if (texts[0] === '') start('')
  texts.forEach((text, index) => {
    const last = segments.at(-1)
    const [same, ...more] = last?.takesRest ? [text] : text.split('/')
    if (last && index > 0) last.texts.push(same)
    for (const part of more) start(`/${part}`)
    const parameter = parameters[index]
    const current = segments.at(-1) as Segment<C>
    if (parameter) current.parameters.push(parameter)
    if (parameter?.kind === 'wildcard') current.takesRest = true
  })
  return segments
}

/** Text counts in code points. A segment that is all text beats any other. */
export function standingOf({ texts, parameters, checks, takesRest }: Segment<unknown>): Standing {
  return [
    parameters.length === 0 ? Number.MAX_VALUE : texts[0].length,
    Number(!takesRest),
    [...texts.join('')].length,
    parameters.filter(({ name }) => checks.has(name)).length,
  ]
}

/** Negative if `a` wins and 0 for a tie, with the index of the measure that decides. */
export function compareSegments(
  a: Segment<unknown>,
  b: Segment<unknown>,
): [lead: number, by: number] {
  const [ours, theirs] = [standingOf(a), standingOf(b)]
  const by = ours.findIndex((measure, at) => measure !== theirs[at])
  return [by < 0 ? 0 : theirs[by] - ours[by], by]
}

/** The same text for two segments that differ only in their names. */
export function shapeOf(
  { texts, parameters, checks }: Segment<{ id: string }>,
  caseSensitive = true,
): string {
  const text = JSON.stringify(texts)
  const values = parameters.map(({ kind, name }) => [kind, checks.get(name)?.id])
  return (caseSensitive ? text : text.toLowerCase()) + JSON.stringify(values)
}
