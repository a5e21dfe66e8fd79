/** Makes routes of a document's real URLs. The benchmark reads users' documents with this too. */
import type { Entry } from '../entries.ts'
import { checkDecoded } from '../read-text.ts'
import { type Operation, operationsIn } from './document.ts'
import { cutPath, readPath } from './path.ts'

export interface DocumentOptions {
  /** Whether routes lie under the document's base path. */
  readonly realUrls: boolean
  /** Whether a parameter takes only the values that the document allows. A server would answer the others itself. */
  readonly heedsValues: boolean
}

export function entriesOfDocument(name: string, text: string, how: DocumentOptions): Entry[] {
  const all = operationsIn(name, text)
  const sharers = new Map<string, number>()
  for (const one of all)
    if ('method' in one) sharers.set(shapeOf(one), (sharers.get(shapeOf(one)) ?? 0) + 1)

  return all.flatMap((one): Entry[] => {
    if ('problem' in one) return [{ place: one.path, problem: one.problem }]
    const place = `${one.method} ${one.path}`
    const [path, rest] = cutPath(one.path)
    const isAlone = sharers.get(shapeOf(one)) === 1
    if (rest && !isAlone)
      return [
        {
          place,
          problem:
            'Only its query or fragment tells it from another, and a route matches the path alone.',
        },
      ]
    try {
      checkDecoded(path)
      const { method, operationId: value = place, isDeprecated } = one
      const bases = how.realUrls ? one.bases : ['']
      const { patterns, where, notes } = readPath({ ...one, bases }, how.heedsValues)
      if (rest)
        notes.push('The route matches without its query or fragment, which is no part of a path.')
      const routes = patterns.map((pattern, at) => ({
        method,
        pattern,
        value,
        where: Object.keys(where).length > 0 ? where : undefined,
        // A diff then knows it again, whatever becomes of its parameters.
        name:
          how.heedsValues && isAlone ? shapeOf({ ...one, path: bases[at] + one.path }) : undefined,
      }))
      return [
        ...notes.map((note) => ({ place, note })),
        ...routes.map((route) => ({ place, route, isDeprecated })),
      ]
    } catch (error) {
      return [{ place, problem: (error as Error).message }]
    }
  })
}

function shapeOf({ method, path }: Operation): string {
  return `${method} ${cutPath(path)[0].replace(/\{[^{}]*\}/g, '{}')}`
}
