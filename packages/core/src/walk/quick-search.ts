import { Answer } from '../base/layout.ts'
import type { ReadonlyTree } from '../tree/read.ts'
import { valuesIn } from '../tree/spans.ts'
import { join, type Ordered, type Query, search } from './search.ts'
import { walk } from './walk.ts'

/** Gives what `search` does. A path in ASCII is its own key, and the walk lists its leaves in half the time. */
export function quickSearch<Hit extends Ordered>(
  tree: ReadonlyTree,
  path: string,
  query: Query<Hit>,
): Hit[] {
  // Users' constraints may walk again, so the values are taken before any runs.
  const leaves: [node: number, values: string[]][] = []
  const arrive = (node: number): unknown => leaves.push([node, valuesIn(path)])
  const isWalked =
    query.paramLimit === tree.settings.maxParamLength &&
    !/[\x80-\xff]/.test(path) &&
    walk(tree, path, path.length, 0, arrive) === Answer.MISS
  if (!isWalked) return search(tree, path, query)
  let hits: Hit[] = []
  for (const leaf of leaves) {
    if (query.all || hits.length === 0) hits = join(hits, query.hitsAt(leaf[0], leaf[1]))
  }
  return hits
}
