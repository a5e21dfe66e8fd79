import { readFileSync } from 'node:fs'

export interface Route {
  readonly method: string
  readonly pattern: string
  /** The host, host pattern or version that a request must have. The course says which. */
  readonly constraint?: string
  /** The source of a RegExp for the same whole paths, which Trieway gets in place of the pattern. */
  readonly regExp?: string
}

export interface Table {
  readonly name: string
  readonly routes: readonly Route[]
  /** Routes of its source that are not in it, since only some routers could hold them. */
  readonly leftOut: number
}

export const TABLE_NAMES = ['dozen', 'small', 'calendar', 'gmail', 'stripe', 'github']

/** Text, whole-segment parameters and a final `*`: the syntax that every contestant has. */
const COMMON_SYNTAX = /^(\/(?!\.\.?(\/|$))(:[A-Za-z_]\w*|[\w.~-]*))*(\/\*)?$/

/** Routes of one shape match the same requests. */
export function shapeOf({ method, pattern }: Route): string {
  return `${method} ${pattern.replace(/:\w+/g, ':')}`
}

/** Keeps the routes that every contestant can hold, and of those with one shape the first. */
export function tableOf(name: string, candidates: readonly Route[]): Table {
  const byShape = new Map<string, Route>()
  for (const route of candidates) {
    const keys = keysOf(route.pattern)
    const common = COMMON_SYNTAX.test(route.pattern) && new Set(keys).size === keys.length
    if (common && !byShape.has(shapeOf(route))) byShape.set(shapeOf(route), route)
  }
  return { name, routes: [...byShape.values()], leftOut: candidates.length - byShape.size }
}

/** Reads one `METHOD pattern` a line. A `#` starts a comment. */
export function parseLines(name: string, text: string): Route[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const content = line.replace(/(^|\s)#.*/, '').trim()
    if (content === '') return []
    const [, method, pattern] = /^([a-z-]+)\s+(\/\S*)$/i.exec(content) ?? []
    if (pattern) return { method: method.toUpperCase(), pattern }
    const quoted = JSON.stringify(line.slice(0, 80))
    throw new Error(
      `${name}, line ${index + 1}: ${quoted} is not a route such as "GET /users/:id".`,
    )
  })
}

export function parseTable(name: string, text: string): Table {
  return tableOf(name, parseLines(name, text))
}

export function loadTable(name: string): Table {
  return parseTable(name, readFileSync(new URL(`../tables/${name}.txt`, import.meta.url), 'utf8'))
}

/** The key that a pattern's segment has in `params`, or undefined if the segment is text. */
export function keyOf(segment: string): string | undefined {
  if (segment === '*') return '*'
  return segment.startsWith(':') ? segment.slice(1).split('(')[0] : undefined
}

/** The source of the regex in `:name(regex)`. */
export function regexOf(segment: string): string | undefined {
  return /^:\w+\((.+)\)$/.exec(segment)?.[1]
}

export function keysOf(pattern: string): string[] {
  return pattern.split('/').flatMap((segment) => keyOf(segment) ?? [])
}
