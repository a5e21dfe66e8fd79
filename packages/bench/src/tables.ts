import { readFileSync } from 'node:fs'

export interface Route {
  readonly method: string
  readonly pattern: string
}

export interface Table {
  readonly name: string
  readonly routes: readonly Route[]
}

export const TABLE_NAMES = ['small', 'gmail', 'stripe', 'github']

/** Text, whole-segment parameters and a final `*`: the syntax that every contestant has. */
const COMMON_SYNTAX = /^(\/(:\w+|[\w.~-]*))*(\/\*)?$/

/** Reads one `METHOD pattern` a line, and leaves out the routes that only some routers can hold. */
export function parseTable(name: string, text: string): Table {
  const routes: Route[] = []
  for (const [index, line] of text.split('\n').entries()) {
    if (line.trim() === '') continue
    const [, method, pattern] = /^(\S+) +(\S+)$/.exec(line.trim()) ?? []
    if (!pattern) throw new Error(`${name}, line ${index + 1}: "${line}" is not "METHOD pattern".`)
    if (COMMON_SYNTAX.test(pattern)) routes.push({ method, pattern })
  }
  return { name, routes }
}

export function loadTable(name: string): Table {
  return parseTable(name, readFileSync(new URL(`../tables/${name}.txt`, import.meta.url), 'utf8'))
}

/** The key that a pattern's segment has in `params`, or undefined if the segment is text. */
export function keyOf(segment: string): string | undefined {
  if (segment === '*') return '*'
  return segment.startsWith(':') ? segment.slice(1) : undefined
}

export function keysOf(pattern: string): string[] {
  return pattern.split('/').flatMap((segment) => keyOf(segment) ?? [])
}
