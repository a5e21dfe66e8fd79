/** Lays results out for people, and picks their fields for programs. */
import { relative } from 'node:path'
import process from 'node:process'
import { styleText } from 'node:util'
import type { Params, Route } from '@trieway/core'

/** A second process is told by the first, which has the terminal. */
export const IS_COLOURED: boolean = Boolean(
  process.env.TRIEWAY_COLOUR ?? (process.stdout.isTTY && !process.env.NO_COLOR),
)

export type Colour = 'red' | 'green' | 'yellow' | 'cyan' | 'dim'
export type Cell = string | [text: string, colour: Colour]

export interface Result {
  /** For people. */
  readonly lines: string[]
  /** For people too, but also shown beside `--json`. */
  readonly notes?: string[]
  /** For `--json`. */
  readonly data: unknown
  readonly fails: boolean
}

/** Lines whose cells are aligned in columns. */
export function table(rows: Cell[][]): string[] {
  const texts = rows.map((row) =>
    row.map((cell) => printable(typeof cell === 'string' ? cell : cell[0])),
  )
  const widths: number[] = []
  for (const row of texts)
    for (const [at, text] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, text.length)
  return rows.map((row, line) =>
    row
      .map((cell, at) => {
        const text = texts[line][at]
        const shown =
          IS_COLOURED && typeof cell !== 'string' && text
            ? styleText(cell[1], text, { validateStream: false })
            : text
        return widths[at] === 0 ? '' : shown + ' '.repeat(widths[at] - text.length + 2)
      })
      .join('')
      .trimEnd(),
  )
}

/** A route's text must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, encodeURIComponent)
}

export function paramRows(params: Params = {}): Cell[][] {
  return Object.entries(params).map(([name, value]) => ['', `${name} = ${JSON.stringify(value)}`])
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

export function titleOf(route: Route<unknown> | null | undefined): string {
  if (!route) return ''
  const { method, pattern, host } = fieldsOf(route)
  return `${method} ${pattern}${host ? ` on ${host}` : ''}`
}

export interface RouteFields {
  method: string
  pattern: string
  name?: string | undefined
  host?: string | undefined
  where?: Record<string, string[]> | undefined
  /** The names of those that are code. */
  constraints?: string[] | undefined
  /** Only if it is text, as an `operationId` is. */
  value?: string | undefined
  /** The file and the line, in a program on another framework. */
  place?: string | undefined
}

export function fieldsOf({
  method,
  pattern,
  name,
  where,
  constraints = {},
  value,
}: Route<unknown>): RouteFields {
  const custom = Object.keys(constraints).filter((key) => typeof constraints[key] !== 'string')
  const { names, place } = Object(value)
  return {
    method,
    pattern,
    name,
    host: typeof constraints.host === 'string' ? constraints.host : undefined,
    where:
      where &&
      Object.fromEntries(
        Object.entries(where).map(([key, given]) => [key, [given].flat().map(String)]),
      ),
    constraints: custom.length > 0 ? custom : undefined,
    value: typeof value === 'string' ? value : undefined,
    place: Array.isArray(names) && typeof place === 'string' ? relative('', place) : undefined,
  }
}
