/**
 * Keeps the search linear where text and a parameter share a segment.
 *
 * With `/things/:id` and `/:locale/users`, the path `/things/` leads to both, and a search from there would
 * pair each route of the one kind with each of the other. But the parameter's side has been searched by
 * itself, from `/x/`. So it is dropped wherever it cannot change what the text's side finds.
 */
import { Char } from '../../engine/base/chars.ts'
import { hostOf } from '../../engine/lookup/constraints.ts'
import { ANY_METHOD } from '../../engine/lookup/methods.ts'
import { whereOf } from '../../engine/table/plan.ts'
import type { Pruned } from './explore.ts'
import { isUnder, type Node, nodeOf, type Position } from './machine.ts'
import type { AnyRoute } from './subject.ts'
import type { Surveyed } from './survey.ts'

type Place = Position<AnyRoute>
type RouteNode = Node<AnyRoute>

/** What lies beyond a node. */
interface Beyond {
  /** Bit `n` is set if a match may have `n` more segments that are not empty. */
  readonly depths: number
  /** Whether a route there is opaque, or a RegExp, which every pattern beats. */
  readonly hasExceptions: boolean
}

const ANY_DEPTH = -1

export class Pruner {
  readonly #models: Surveyed[]
  readonly #hasOneSetting: boolean
  readonly #beyond = new Map<RouteNode, Beyond>()

  constructor(models: Surveyed[]) {
    this.#models = models
    this.#hasOneSetting = new Set(models.map(({ settings }) => JSON.stringify(settings))).size === 1
  }

  /**
   * Takes the places of each table after a slash, or the nodes at which a path ends. `isKnown` tells
   * whether some of them have been met by themselves.
   */
  prune<P extends Place>(
    sides: P[][],
    isEnd: boolean,
    isKnown: (sides: P[][]) => boolean,
  ): Pruned<P, AnyRoute> | undefined {
    if (sides.every(({ length }) => length < 2)) return undefined
    const leaders = sides.map((places) =>
      places.map(nodeOf).find((node) => node.holds === 'text' && (isEnd || node.isBoundary)),
    )
    const others = sides.map((places, at) =>
      places.filter((place) => !isUnder(nodeOf(place), leaders[at])),
    )
    if (!leaders.some(Boolean) || !isKnown(others)) return undefined
    const [first, second] = leaders
    // Text beats a parameter, so the others count only where a leader matches in one table alone.
    const isSure = leaders.every((node, at) => !node || !this.#beyondOf(node, at).hasExceptions)
    const areAlike =
      sides.length === 1 ||
      (this.#hasOneSetting && first && second && haveSameRoutes(first, second, !isEnd))
    const needsNoOthers =
      isSure &&
      (areAlike || (isEnd && leaders.every((node) => node?.ends?.every(isForOneClass) ?? true)))
    const depths = isEnd
      ? ANY_DEPTH
      : leaders.reduce((all, node, at) => all | (node ? this.#beyondOf(node, at).depths : 0), 0)
    const stems = leaders.map((node) => node?.stem)
    const kept = sides.map((places, at) =>
      places.filter((place) => {
        if (!others[at].includes(place)) return true
        const node = nodeOf(place)
        const beyond = this.#beyondOf(node, at)
        const own = !place.value ? beyond.depths : deeper(beyond.depths)
        const isBeaten = needsNoOthers && (isUnder(node, stems[at]) || (isEnd && !areAlike))
        return beyond.hasExceptions || !(isBeaten || (own & depths) === 0)
      }),
    )
    return kept.some(({ length }, at) => length < sides[at].length) ? { kept, leaders } : undefined
  }

  #beyondOf(node: RouteNode, side: number): Beyond {
    const known = this.#beyond.get(node)
    if (known) return known
    const { opaque, settings } = this.#models[side]
    let depths =
      node.holds === 'rest' || settings.allowEmptyParams ? ANY_DEPTH : Number(Boolean(node.ends))
    let hasExceptions =
      node.ends?.some((route) => opaque.has(route) || route.matcher !== undefined) ?? false
    const meet = (next: RouteNode, opensSegment: boolean): void => {
      const inner = this.#beyondOf(next, side)
      depths |= opensSegment && node.isBoundary ? deeper(inner.depths) : inner.depths
      hasExceptions ||= inner.hasExceptions
    }
    for (const [point, child] of node.byChar ?? []) meet(child, point !== Char.SLASH)
    for (const { next } of node.values?.values() ?? []) meet(next, true)
    const beyond = { depths, hasExceptions }
    if (node.isBoundary || node.holds !== 'text') this.#beyond.set(node, beyond)
    return beyond
  }
}

/** The last bit stands for all that are deeper. */
function deeper(depths: number): number {
  return depths === ANY_DEPTH ? depths : (depths << 1) | (depths & (1 << 31))
}

/** Its requests at one path all have one method and host, so the engine's answer to one stands for all. */
function isForOneClass(route: AnyRoute): boolean {
  return route.method !== ANY_METHOD && /^[\w.-]+$/.test(hostOf(route) ?? '')
}

/** Whether the two take the same requests: here, and if `isDeep`, at every longer path. */
function haveSameRoutes(a: RouteNode, b: RouteNode | undefined, isDeep: boolean): boolean {
  const keyOf = ({ ends = [] }: RouteNode): string =>
    ends
      .map(
        (route) => `${route.method} ${hostOf(route) ? `${hostOf(route)} ${whereOf(route)}` : ''}`,
      )
      .join()
  if (!b || keyOf(a) !== keyOf(b)) return false
  if (!isDeep) return true
  return (
    a.byChar?.size === b.byChar?.size &&
    a.values?.size === b.values?.size &&
    [...(a.byChar ?? [])].every(([point, child]) =>
      haveSameRoutes(child, b.byChar?.get(point), true),
    ) &&
    [...(a.values ?? [])].every(([key, { next }]) =>
      haveSameRoutes(next, b.values?.get(key)?.next, true),
    )
  )
}
