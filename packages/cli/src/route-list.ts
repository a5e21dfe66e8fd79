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
  // A single space may be text, as in "/price list".
  const [, given, pattern, column] =
    /^(\S+)\s+([/*{].*?)(?:(?<!\\)(?:\t|\s{2,})(.*))?$/.exec(line) ?? []
  if (!pattern)
    throw new Error(`${JSON.stringify(line.slice(0, 80))} is not a route such as "GET /users/:id".`)
  const method = given.toUpperCase()
  const entries: Entry[] = [{ place, route: { method, pattern, value: `${method} ${pattern}` } }]
  if (column)
    entries.push({
      place,
      note: `The third column, "${column.trim()}", is left out. Start a comment with "#".`,
    })
  if (/(?<!\\) /.test(pattern.replace(/\(.*\)/, ''))) {
    entries.push({
      place,
      note: `The space in "${pattern}" is text, and starts no third column. Write "\\ " to say so.`,
    })
  }
  return entries
}
