import { Answer } from '../base/layout.ts'
import type { ReadonlyTree } from '../tree/read.ts'
import { valuesIn } from '../tree/spans.ts'
import { endToWalk } from '../url/target.ts'
import { join, type Query } from './search.ts'
import { walk } from './walk.ts'

/** Finds what reading a path in full may change: an escape, a wide character, or a dot or empty segment. */
export const MAY_CHANGE: RegExp = /^[^?#]*?(?:\/\/|\/\.(?![\w-])|[%\x80-\uffff])/

/** Gives what `search` would for a raw target, in half the time, or nothing if the walk cannot tell. */
export function quickSearch<Hit>(
  tree: ReadonlyTree,
  url: string,
  query: Query<Hit>,
): Hit[] | undefined {
  const end = endToWalk(url, tree.settings)
  // Users' constraints may walk again, so the values are taken before any runs.
  const leaves: [node: number, values: string[]][] = []
  const arrive = (node: number): unknown => leaves.push([node, valuesIn(url)])
  const canWalk =
    end > 0 && query.paramLimit === tree.settings.maxParamLength && !MAY_CHANGE.test(url)
  if (!canWalk || walk(tree, url, end, 0, arrive) !== Answer.MISS) return undefined
  let hits: Hit[] = []
  for (const leaf of leaves) {
    if (query.all || hits.length === 0) hits = join(hits, query.hitsAt(leaf[0], leaf[1]))
  }
  return hits
}
