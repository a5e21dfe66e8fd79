import type { Target } from '../../http/target.ts'
import {
  compilePrefix,
  depthOf,
  matchPrefix,
  type Params,
  type PrefixMatch,
  planRoute,
  type Settings,
} from '../../internal.ts'

/** The paths that a middleware or a mount covers. */
export class Prefix {
  readonly source: string
  /** How many segments it has, with all its optional parts. */
  readonly depth: number = 0
  readonly names: string[] = []
  readonly #settings: Settings
  /** Made at the first match, since an index spares most prefixes that. */
  #forms: ReturnType<typeof compilePrefix> | undefined
  #inAnyCase: Prefix | undefined

  /** Throws if the source is no pattern. */
  constructor(source: string, settings: Settings) {
    this.source = source
    this.#settings = settings
    if (source === '') return
    const plan = planRoute(source, settings)
    this.depth = depthOf(plan.forms[0])
    this.names = plan.pattern.parameters.map((parameter) => parameter.name)
  }

  get inAnyCase(): Prefix {
    this.#inAnyCase ??= new Prefix(this.source, { ...this.#settings, caseSensitive: false })
    return this.#inAnyCase
  }

  /**
   * The empty prefix covers even a target that has no path. Where optional parts let it end in
   * several places, the one that agrees with a route's params comes first.
   */
  match(target: Target, routed?: Params): PrefixMatch | undefined {
    if (this.source === '') return { params: {}, end: 0 }
    this.#forms ??= compilePrefix(planRoute(this.source, this.#settings), this.#settings)
    const { key } = target
    const matches = key === undefined ? [] : matchPrefix(this.#forms, key)
    const agrees = ({ params }: PrefixMatch): boolean =>
      this.names.every((name) => params[name] === routed?.[name])
    return (routed && matches.find(agrees)) ?? matches[0]
  }
}
