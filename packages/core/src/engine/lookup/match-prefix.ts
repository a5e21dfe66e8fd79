/** Matches a prefix against the start of a path. */
import type { Params } from '../base/types.ts'
import type { ReadonlyTree } from '../tree/read.ts'
import { search } from '../walk/search.ts'
import { type NameList, paramsOf } from './params.ts'

/** For each form, leftmost part first. A prefix has no wildcard, so each takes `depth` segments. */
export type Prefix = { tree: ReadonlyTree; depth: number; names: NameList }[]

export interface PrefixMatch {
  params: Params
  /** Where the rest of the path starts. */
  end: number
}

const hitsAt = (_: number, values: string[]): { values: string[]; order: number }[] => [
  { values, order: 0 },
]

/** Takes a path as a key, and gives a match for each form that fits. */
export function matchPrefix(prefix: Prefix, path: string): PrefixMatch[] {
  return prefix.flatMap(({ tree, depth, names }) => {
    const start = path.split('/', depth + 1).join('/')
    const query = { hitsAt, all: false, paramLimit: tree.settings.maxParamLength }
    const [hit] = search(tree, start || '/', query)
    return hit ? [{ params: paramsOf(names, hit.values), end: start.length }] : []
  })
}
