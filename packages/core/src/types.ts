export interface RouterOptions {
  /** When off, literal text matches in any case. Values keep theirs. Default: `true`. */
  caseSensitive?: boolean
  /** Makes `/a` and `/a/` one path. Default: `false`. */
  ignoreTrailingSlash?: boolean
  /** Makes a run of slashes one slash. Default: `false`. */
  ignoreDuplicateSlashes?: boolean
  /** A longer decoded parameter does not match. Wildcards are exempt. Default: no limit. */
  maxParamLength?: number
  /** A longer target is a 414. Default: 65,536. */
  maxUrlLength?: number
  /** Runs a regex that no automaton can express on the runtime's `RegExp`. Default: `false`. */
  allowUnsafeRegex?: boolean
  /** Forces a walker. The default, `'auto'`, takes the faster one for the table. */
  walker?: 'auto' | 'simd' | 'typescript'
}

export interface RouteOptions {
  name?: string
}

export interface Route<T> {
  /** One method, or `'*'`. Adding a list of methods makes a route for each. */
  readonly method: string
  readonly pattern: string
  readonly name: string | undefined
  readonly value: T
}

export type Params = Record<string, string>

export interface Match<T> {
  value: T
  params: Params
  route: Route<T>
}

export type Miss = { status: 400 | 404 | 414 } | { status: 405; allow: string[] }
