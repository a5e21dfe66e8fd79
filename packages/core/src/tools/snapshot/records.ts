/**
 * The records that follow the definitions: all of a table that lies outside its trees' arrays.
 * They refer to each other by number. An endpoint's is the count of routes plus its id.
 */
import type { CompiledRegExp } from '../../engine/lookup/matchers.ts'
import type { KeepsDots } from '../../engine/lookup/params.ts'

/** What `names` refers to, here and below. */
export type StoredParams = [names: string[], keepsDots: KeepsDots | undefined]

export type StoredEndpoint = [route: number, names: number, order: number, next: number]

/**
 * A place's record lists these. `key` is a host, the node of a host pattern, or null for any host.
 * `weight` is the count of constraints, less one half for a form that gives way.
 */
export type StoredVariant = [
  route: number,
  names: number,
  order: number,
  key: string | number | null,
  weight: number,
  hostNames: string[] | undefined,
]

/** `from` and `to` count words, from the end of the records' starts. */
export interface StoredTree {
  from: number
  to: number
  uncommon: number[]
  unsafe: [address: number, whole: RegExp[]][]
}

export interface StoredVariants {
  places: [place: number, record: number][]
  patterns: StoredTree | undefined
}

export interface StoredShape {
  place: number
  regExp: CompiledRegExp
  prefix: { tree: StoredTree; depth: number; names: number }[] | undefined
  gate: { words: Int32Array } | undefined
}

/** The last record. */
export interface Summary {
  routeCount: number
  tree: StoredTree
  variants: StoredVariants | undefined
  matchers:
    | { variants: StoredVariants; shapes: StoredShape[]; routes: [route: number, shape: number][] }
    | undefined
}
