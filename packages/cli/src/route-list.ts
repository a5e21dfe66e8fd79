/** Reads a file with one `METHOD pattern` a line. */
import type { Entry } from './entries.ts'
import { checkDecoded } from './read-text.ts'

export function entriesOfList(text: string): Entry[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const place = `line ${index + 1}`
    try {
      return entriesOf(line.replace(/(^|\s)#.*/, '').trim(), place)
    } catch (error) {
      return [{ place, problem: (error as Error).message }]
    }
  })
}

function entriesOf(line: string, place: string): Entry[] {
  if (line === '') return []
  checkDecoded(line)
  const [, given, pattern, column] =
    /^(\S+)\s+([/*{].*?)(?:(?<!\\)(?:\t|\s{2,})(.*))?$/.exec(line) ?? []
  if (!pattern)
    throw new Error(`${JSON.stringify(line.slice(0, 80))} is not a route such as "GET /users/:id".`)
  const method = given.toUpperCase()
  if (/(?<!\\)\s/.test(pattern.replace(/\(.*\)/, '')))
    throw new Error(
      'A space in a pattern may start a third column. Write "\\ " for text, or "#" before a comment.',
    )
  const route = { method, pattern, value: `${method} ${pattern}` }
  const note = 'Its third column is left out. Start a comment with "#".'
  return column
    ? [
        { place, route },
        { place, note },
      ]
    : [{ place, route }]
}
