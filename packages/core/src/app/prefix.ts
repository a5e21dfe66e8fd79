import type { Target } from '../http/target.ts'
import {
  compilePrefix,
  depthOf,
  matchPrefix,
  type Params,
  type PrefixMatch,
  planRoute,
  type Settings,
} from '../internal.ts'

const LITERAL = /^[\w.~-]+$/
const PLAIN = /^(?:[\w.~-]+|:\w+)$/

/** The paths that a middleware or a mount covers. */
export class Prefix {
  readonly source: string
  /** How many segments it has, with all its optional parts. */
  readonly depth: number = 0
  readonly names: string[] = []
  readonly #settings: Settings
  readonly #forms: ReturnType<typeof compilePrefix> | undefined
  #inAnyCase: Prefix | undefined

  constructor(source: string, settings: Settings) {
    this.source = source
    this.#settings = settings
    if (source === '') return
    const plan = planRoute(source, settings)
    this.depth = depthOf(plan.forms[0])
    this.names = plan.pattern.parameters.map((parameter) => parameter.name)
    this.#forms = compilePrefix(plan, settings)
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
    if (!this.#forms) return { params: {}, end: 0 }
    const { key } = target
    const matches = key === undefined ? [] : matchPrefix(this.#forms, key)
    const agrees = ({ params }: PrefixMatch): boolean =>
      this.names.every((name) => params[name] === routed?.[name])
    return (routed && matches.find(agrees)) ?? matches[0]
  }

  /**
   * Whether the paths of a pattern lie under this prefix, with the same params. It spares most
   * requests a call of `match`, and says "maybe" unless both start with plain segments.
   */
  covers(pattern: string): 'always' | 'never' | 'maybe' {
    const ours = this.source.split('/')
    const theirs = pattern.split('/')
    let same = true
    for (let index = 1; index < ours.length; index++) {
      const [a, b = ''] = [ours[index], theirs[index]]
      if (ours[0] || theirs[0] || !PLAIN.test(a) || !PLAIN.test(b)) return 'maybe'
      if (LITERAL.test(a) && LITERAL.test(b) && a.toLowerCase() !== b.toLowerCase()) return 'never'
      same &&= a === b
    }
    return same ? 'always' : 'maybe'
  }
}
