/** A form of a pattern, cut at its slashes, so that a route and a prefix can be compared. */
import type { Form } from '../../engine/internal.ts'

/** A form of one segment, without its slash. One that has a wildcard stands for all that follows too. */
export interface Segment extends Form {
  readonly kind: 'text' | 'param' | 'wildcard'
}

export const ANY_PATH: Segment[] = [{ kind: 'wildcard', texts: [], parameters: [] }]

export function segmentsOf({ texts, parameters }: Form): Segment[] {
  // The first is what comes before the first slash.
  const parts: Form[] = [{ texts: [], parameters: [] }]
  texts.forEach((text, at) => {
    const [first, ...later] = text.split('/')
    parts[parts.length - 1].texts.push(first)
    for (const text of later) parts.push({ texts: [text], parameters: [] })
    if (at < parameters.length) parts[parts.length - 1].parameters.push(parameters[at])
  })
  if (parts[0].parameters.length > 0) return ANY_PATH
  return parts.slice(1).map((part) => ({ ...part, kind: part.parameters[0]?.kind ?? 'text' }))
}

/** Whether each form of a route starts as a prefix does, names and all. Then that covers all its paths. */
export function spells(forms: Segment[][], [prefix, ...others]: Segment[][]): boolean {
  const startsAlike = (form: Segment[]): boolean =>
    prefix.every((segment, at) => form[at] && spellingOf(segment) === spellingOf(form[at]))
  return others.length === 0 && forms.every(startsAlike)
}

function spellingOf({ texts, parameters }: Segment): string {
  return JSON.stringify([texts, parameters.map(({ kind, name, regex }) => [kind, name, regex])])
}
