/** Matches a prefix against the start of a path. */
import { search } from '../match/search.ts'
import { depthOf } from '../pattern/forms.ts'
import type { Settings } from '../settings.ts'
import { Tree } from '../tree/tree.ts'
import type { Params } from '../types.ts'
import { builderFor, namesOf } from './params.ts'
import type { Plan } from './plan.ts'

export interface Head {
  params: Params
  /** Where the rest of the path starts. */
  end: number
}

/**
 * The result takes a path as a key, and gives a head for each form that fits, leftmost part first.
 * A prefix has no wildcard, so each form takes a known number of segments.
 */
export function compilePrefix(
  { forms, checks }: Plan,
  settings: Settings,
): (path: string) => Head[] {
  const shapes = forms.map((form) => {
    const tree = new Tree(settings)
    tree.reach(form, checks)
    const isEmpty = form.holes.length === 0 && form.texts[0] === '/'
    const depth = isEmpty ? 0 : depthOf(form)
    return { tree, depth, params: builderFor(namesOf(form.holes), settings) }
  })
  const query = {
    hitsAt: (_: number, values: string[]) => [{ values, order: 0 }],
    all: false,
    paramLimit: settings.maxParamLength,
  }
  return (path) =>
    shapes.flatMap(({ tree, depth, params }) => {
      const head = path.split('/', depth + 1).join('/')
      const [hit] = search(tree, head || '/', query)
      return hit ? [{ params: params.from(hit.values), end: head.length }] : []
    })
}
