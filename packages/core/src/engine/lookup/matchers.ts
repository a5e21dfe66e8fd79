/** Routes that a RegExp or a function decides. They are tried in order, once the tree has missed. */

import type { Params, Route } from '../base/types.ts'
import { capture } from '../regex/capture.ts'
import { mayPass, passes, type Runnable } from '../regex/run.ts'
import type { Step } from '../regex/steps.ts'
import { pathOfKey } from '../url/key.ts'
import { type Hit, hitsAmong, type LookupRequest } from './candidates.ts'
import { matchPrefix, type Prefix } from './match-prefix.ts'
import { NEVER, tierOf } from './methods.ts'
import type { NameLists } from './params.ts'
import type { VariantLists } from './variants.ts'

/** A RegExp's groups by name, and either its linear form or, if it may be unsafe, the runtime's. */
export type CompiledRegExp = { names: string[] } & (
  | { check: Runnable; steps: Step[]; whole?: undefined }
  | { whole: RegExp; check?: undefined; steps?: undefined }
)

/** Like a leaf, it stands for the routes that differ only in method and constraints. */
export interface CompiledMatcher {
  place: number
  /** Its pattern and the `where` of its prefix. Only a builder needs it. */
  key?: string
  /** A route has one of these two. */
  decide?: (path: string, request: unknown) => Params | undefined | null | false
  regExp: CompiledRegExp | undefined
  prefix: Prefix | undefined
  /** A quick test that accepts at least the paths that the routes do. */
  gate: Runnable | undefined
}

export class MatcherList<T, Lists extends VariantLists<T> = VariantLists<T>> {
  readonly shapes = new Map<Route<T>, CompiledMatcher>()
  readonly variants: Lists
  /** The first route of each shape and method, so that more hosts make no more to try. Made when needed. */
  protected firsts: [Route<T>, CompiledMatcher][] | undefined

  constructor(variants: Lists) {
    this.variants = variants
  }

  /** False if the start of a raw target, which has no dot or empty segments, rules them all out. */
  mayMatch(url: string, end: number): boolean {
    for (const [, { gate }] of this.#firsts()) if (!gate || mayPass(gate, url, end)) return true
    return false
  }

  hitsFor(path: string, asked: LookupRequest, nameLists: NameLists): Hit<T>[] {
    const { method, request, all } = asked
    const hits: Hit<T>[] = []
    const tried = new Set<CompiledMatcher>()
    for (const [route, shape] of this.#firsts()) {
      if (tried.has(shape) || tierOf(route.method, method) === NEVER) continue
      tried.add(shape)
      const params = read(shape, path, request)
      if (!params) continue
      for (const hit of hitsAmong(this.variants.at(shape.place, asked), asked, [], nameLists)) {
        hits.push({ ...hit, params: { ...params, ...hit.params } })
      }
      if (!all && hits.length > 0) break
    }
    return hits
  }

  #firsts(): [Route<T>, CompiledMatcher][] {
    this.firsts ??= firstsOf(this.shapes)
    return this.firsts
  }
}

function firstsOf<T>(shapes: Map<Route<T>, CompiledMatcher>): [Route<T>, CompiledMatcher][] {
  const seen = new Set<string>()
  return [...shapes].filter(
    ([{ method }, { place }]) => seen.size < seen.add(`${place} ${method}`).size,
  )
}

/** Takes a path as a key. See key.ts. */
function read(
  { decide, regExp, prefix }: CompiledMatcher,
  key: string,
  request: unknown,
): Params | undefined {
  for (const start of prefix ? matchPrefix(prefix, key) : [undefined]) {
    const path = pathOfKey(key.slice(start?.end) || '/')
    const params = regExp ? groupsIn(regExp, path) : decide?.(path, request)
    if (params) return { ...params, ...start?.params }
  }
  return undefined
}

function groupsIn(regExp: CompiledRegExp, path: string): Params | undefined {
  const values = regExp.whole ? regExp.whole.exec(path)?.slice(1) : linearGroupsIn(regExp, path)
  const params: Params = {}
  values?.forEach((value, group) => {
    if (value !== undefined)
      params[regExp.names[group]] = value.replace(/%2[F5]/g, decodeURIComponent)
  })
  return values && params
}

/** The automaton is the quicker to turn a miss away. */
function linearGroupsIn(
  { names, check, steps }: CompiledRegExp & { whole?: undefined },
  path: string,
): (string | undefined)[] | undefined {
  const marks = passes(check, path) ? capture(steps, path) : undefined
  return (
    marks &&
    names.map((_, group) =>
      marks[group * 2 + 1] === undefined
        ? undefined
        : path.slice(marks[group * 2], marks[group * 2 + 1]),
    )
  )
}
