/** What the reader of each framework gives, and the table that is made of it. */
import type { Params } from '@trieway/core'
import { type OrderedRoute, OrderedTable } from '@trieway/core/inspect'
import { cut, type Piece } from './pieces.ts'

/** The value of each route in a table. */
export interface Handlers {
  /** The names of its functions, in order. One that has no name has an empty one. */
  readonly names: string[]
  /** The file and the line at which it was added. */
  readonly place: string | undefined
}

export interface Row extends Handlers {
  readonly method: string
  /** As the framework writes it. */
  readonly pattern: string
  readonly passes: NonNullable<OrderedRoute['passes']>
  readonly isMiddleware: boolean
  /** For each mount that leads to it, and last for itself: the RegExps of which one must match. */
  readonly steps: RegExp[][]
  readonly doubt: string | undefined
  /** Rows with one source are one route that has several paths, and share their value. */
  readonly source?: object
  match(method: string, path: string): Params | undefined
}

export const ANY_TEXT: RegExp = /^/

export function tableOfRows(rows: Row[], isRaw: boolean): OrderedTable<Handlers> {
  const caseSensitive = !rows.some(({ steps }) => steps.flat().some((regExp) => regExp.ignoreCase))
  const table = new OrderedTable<Handlers>({ caseSensitive })
  const values = new Map<unknown, Handlers>()
  for (const { steps, doubt, match, names, place, source = {}, ...route } of rows) {
    const value = values.get(source) ?? { names, place }
    values.set(source, value)
    const forms = formsOf(steps, caseSensitive).map((form) => (isRaw ? form.map(decoded) : form))
    table.add({
      ...route,
      name: undefined,
      value,
      dialect: { forms, isRaw, doubt, match },
    })
  }
  return table
}

function formsOf([first, ...inner]: RegExp[][], isSensitive: boolean): Piece[][] {
  const cuts = first.flatMap((regExp) => cut(regExp, isSensitive))
  if (inner.length === 0) return cuts.map(({ body, end }) => [...body, ...end])
  const forms = formsOf(inner, isSensitive)
  // What is mounted sees "/" where the path has ended.
  if (inner.every((step) => step.some((regExp) => '/'.search(regExp) >= 0))) forms.push([])
  return cuts.flatMap(({ body }) => forms.map((form) => [...body, ...form]))
}

function decoded(piece: Piece): Piece {
  try {
    return typeof piece === 'string' ? decodeURI(piece) : piece
  } catch {
    return piece
  }
}

export type Handler = (...given: never[]) => unknown

/** Whether it is sure to have no way to its `next`, which would be its argument at this place. */
export function takesNoNext(handler: Handler, place: number): boolean {
  const mayReachIt = /\bnext\b|\barguments\b|\[native code\]|\.\.\.\s*[\w$]+\s*\)\s*(?:=>|\{)/
  const hasDefault = /^[^{>]*\([^)]*=/
  return (
    handler.length <= place &&
    !mayReachIt.test(String(handler)) &&
    !hasDefault.test(String(handler))
  )
}

/** A route for all methods is spelt out by some frameworks. */
export function methodsOf(methods: string[]): string[] {
  return methods.length >= 20 ? ['*'] : methods.map((method) => method.toUpperCase())
}
