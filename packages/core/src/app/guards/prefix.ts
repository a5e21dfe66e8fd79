import {
  compilePrefix,
  depthOf,
  matchPrefix,
  type Params,
  type PrefixMatch,
  planRoute,
  type Segment,
  type Settings,
  segmentsOf,
  shapeOf,
} from '../../engine/internal.ts'
import type { Target } from '../http/target.ts'

/** The paths that a middleware or a mount covers. */
export class Prefix {
  readonly source: string
  /** How many segments it has, with all its optional parts. */
  readonly depth: number = 0
  readonly names: string[] = []
  /** The segments of each form. */
  readonly forms: Segment[][] = [[]]
  readonly #settings: Settings
  /** Made at the first match, since an index spares most prefixes that. */
  #compiled: ReturnType<typeof compilePrefix> | undefined
  #inAnyCase: Prefix | undefined

  /** Throws if the source is no pattern. */
  constructor(source: string, settings: Settings) {
    this.source = source
    this.#settings = settings
    if (source === '') return
    const plan = planRoute(source, settings)
    // What is left of a prefix whose parts are all optional has no segment.
    this.forms = plan.forms.map((form) =>
      form.texts.join() === '/' ? [] : segmentsOf(form, plan.checks),
    )
    this.depth = depthOf(plan.forms[0])
    this.names = plan.pattern.parameters.map((parameter) => parameter.name)
  }

  /** Whether each form of a route starts as this does, names and all. Then it covers all the route's paths. */
  isSpelledBy(forms: Segment[][]): boolean {
    const [own, ...others] = this.forms
    const spelling = (segment: Segment): string =>
      JSON.stringify([shapeOf(segment), segment.parameters.map(({ name }) => name)])
    const startsAlike = (form: Segment[]): boolean =>
      own.every((segment, at) => form[at] && spelling(segment) === spelling(form[at]))
    return others.length === 0 && forms.every(startsAlike)
  }

  /** The values under this prefix's names. */
  valuesIn(params: Params): Params {
    const names = this.names.filter((name) => Object.hasOwn(params, name))
    return Object.fromEntries(names.map((name) => [name, params[name]]))
  }

  get inAnyCase(): Prefix {
    this.#inAnyCase ??= new Prefix(this.source, { ...this.#settings, caseSensitive: false })
    return this.#inAnyCase
  }

  /**
   * The empty prefix covers even a target that has no path. Where it fits several of the targets, or
   * optional parts let it end in several places, the match that agrees with a route's params comes first.
   */
  match(targets: Target | Target[], routed?: Params): PrefixMatch | undefined {
    if (this.source === '') return { params: {}, end: 0 }
    this.#compiled ??= compilePrefix(planRoute(this.source, this.#settings), this.#settings)
    let first: PrefixMatch | undefined
    for (const { key } of Array.isArray(targets) ? targets : [targets]) {
      for (const match of key === undefined ? [] : matchPrefix(this.#compiled, key)) {
        if (!routed || this.names.every((name) => match.params[name] === routed[name])) return match
        first ??= match
      }
    }
    return first
  }
}
