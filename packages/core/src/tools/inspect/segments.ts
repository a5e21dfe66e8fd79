/** Cuts a form into the parts that the tree ranks: its segments, and all from a wildcard's segment on. */
import type { Settings } from '../../engine/base/settings.ts'
import type { Form } from '../../engine/pattern/forms.ts'
import type { Checks } from '../../engine/tree/tree.ts'
import { Tree } from '../../engine/tree/tree.ts'
import { foldKey, toKey } from '../../engine/url/key.ts'
import { search } from '../../engine/walk/search.ts'

/** A form of its own, which starts with its slash. */
export interface Segment extends Form {
  readonly checks: Checks
  takesRest: boolean
}

export function segmentsOf({ texts, parameters }: Form, checks: Checks): Segment[] {
  const segments: Segment[] = []
  const start = (text: string): number =>
    segments.push({ texts: [text], parameters: [], checks, takesRest: false })
  if (texts[0] === '') start('')
  texts.forEach((text, index) => {
    const last = segments.at(-1)
    const [same, ...more] = last?.takesRest ? [text] : text.split('/')
    if (last && index > 0) last.texts.push(same)
    for (const part of more) start(`/${part}`)
    const parameter = parameters[index]
    const current = segments.at(-1) as Segment
    if (parameter) current.parameters.push(parameter)
    if (parameter?.kind === 'wildcard') current.takesRest = true
  })
  return segments
}

/** Whether the engine would match this part of a path, which is a key. */
export function fits(segment: Segment, key: string, settings: Settings): boolean {
  if (segment.parameters.length === 0)
    return folded(toKey(segment.texts[0]), settings) === folded(key, settings)
  const tree = new Tree(settings)
  tree.reach(segment, segment.checks)
  const hitsAt = (): { order: number }[] => [{ order: 0 }]
  return search(tree, key, { hitsAt, all: false, paramLimit: settings.maxParamLength }).length > 0
}

function folded(key: string, { caseSensitive }: Settings): string {
  return caseSensitive ? key : foldKey(key)
}

/** As it might be written. */
export function spell({ texts, parameters }: Segment): string {
  const values = parameters.map(({ kind, name, regex }) => {
    const sign = kind === 'param' ? ':' : '*'
    return (name === '*' ? name : sign + name) + (regex === undefined ? '' : `(${regex})`)
  })
  return texts.map((text, index) => text + (values[index] ?? '')).join('')
}
