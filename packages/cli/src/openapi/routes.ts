/**
 * Makes routes of a document. Each operation becomes a route that its real URLs reach, or gets a note.
 * The benchmark reads users' documents with this too.
 */
import type { Entry } from '../entries.ts'
import { checkDecoded } from '../read-text.ts'
import { type Operation, operationsIn } from './document.ts'
import { cutPath, readAsWritten, readRealUrls } from './path.ts'

/** Without `realUrls`, paths are read as they are written, and notes say where that falls short. */
export function entriesOfDocument(name: string, text: string, realUrls: boolean): Entry[] {
  const all = operationsIn(name, text)
  const operations = all.filter((one) => 'method' in one)
  const sharers = new Map<string, number>()
  for (const operation of operations)
    sharers.set(shapeOf(operation), (sharers.get(shapeOf(operation)) ?? 0) + 1)

  const entries = all.flatMap((one): Entry[] => {
    if ('problem' in one) return [{ place: one.path, problem: one.problem }]
    const place = `${one.method} ${one.path}`
    const [path, rest] = cutPath(one.path)
    if (rest && (sharers.get(shapeOf(one)) as number) > 1) {
      return [
        {
          place,
          note: `Left out: only "${rest}" tells it from another ${one.method} ${path}, and a route matches the path alone.`,
        },
      ]
    }
    if (one.source && !realUrls)
      return [{ place, note: `Left out: it is ${one.source}. Add --real-urls to read it.` }]
    try {
      checkDecoded(path)
      const notes = rest ? [`The route matches without "${rest}", which is no part of a path.`] : []
      return entriesOf(one, place, notes, realUrls)
    } catch (error) {
      return [{ place, problem: (error as Error).message }]
    }
  })
  const bases = new Set(
    realUrls ? [] : operations.flatMap((one) => (one.bases.includes('') ? [] : one.bases)),
  )
  const unheeded = [...bases].map((base) => ({
    place: 'its server',
    note: `The routes lack the base path ${base}. Add --real-urls to put them under it.`,
  }))
  return [...unheeded, ...entries]
}

function entriesOf(
  operation: Operation,
  place: string,
  notes: string[],
  realUrls: boolean,
): Entry[] {
  const { method, operationId: value = place } = operation
  const { readings, differences } = readRealUrls(realUrls ? operation : { ...operation, bases: [] })
  if (!realUrls) readings.push(readAsWritten(operation))
  if (realUrls || differences.length === 0) notes.push(...readings[0].warnings)
  else
    notes.push(
      `The route misses some of its URLs: ${differences.join(', and ')}. Add --real-urls to read it so.`,
    )
  return [
    ...notes.map((note) => ({ place, note })),
    ...readings.map(({ pattern, where }) => ({ place, route: { method, pattern, where, value } })),
  ]
}

function shapeOf({ method, path }: Operation): string {
  return `${method} ${cutPath(path)[0].replace(/\{[^{}]*\}/g, '{}')}`
}
