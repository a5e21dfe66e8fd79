/**
 * An index of a framework's stack of layers. It only skips those that could not have matched: the
 * framework's own code still matches, decodes and dispatches the others, in their order.
 */
import { Router } from '@trieway/core'
import type { Outline } from './outline.ts'

/** With fewer layers, the framework tries them all in less time than the index takes. */
const SHORTEST_STACK = 40

/** A build costs what the framework spends on some hundred requests. A few in a row are allowed. */
const REQUESTS_A_BUILD = 100
const BUILDS_IN_A_ROW = 8

/** The index as it was built. It is never changed, since requests in flight hold on to it. */
interface Built<Layer> {
  layers: Layer[]
  /** A route's value is the positions of its layers, in order. */
  tree: Router<number[]>
  /** The positions of the layers that any path may match. */
  always: number[]
  /** If not, some paths would still be tried on most layers, and each costs more through the index. */
  helps: boolean
  edits: number
}

/** Counts the times that any indexed layer was given another matcher. */
let edits = 0

export class StackIndex<Layer extends object> {
  readonly #outlinesOf: (layer: Layer) => Outline[]
  #built: Built<Layer> | undefined
  #isStale = true
  #credit = REQUESTS_A_BUILD * BUILDS_IN_A_ROW

  constructor(outlinesOf: (layer: Layer) => Outline[]) {
    this.#outlinesOf = outlinesOf
  }

  /**
   * Call it once for each request. It tells whether the index is worth using. A stack that keeps
   * changing is not indexed anew each time.
   */
  refresh(stack: Layer[]): boolean {
    if (stack.length < SHORTEST_STACK) return false
    this.#credit = Math.min(this.#credit + 1, REQUESTS_A_BUILD * BUILDS_IN_A_ROW)
    const isCurrent =
      !this.#isStale && this.#built?.edits === edits && this.#built.layers.length === stack.length
    if (!isCurrent && this.#credit >= REQUESTS_A_BUILD) {
      this.#credit -= REQUESTS_A_BUILD
      this.#isStale = false
      this.#built = build(stack, this.#outlinesOf)
    }
    return this.#built?.helps === true
  }

  /**
   * Gives a function from a position to the first one, from there on, whose layer may match the path.
   * Positions must not go back. Each layer that it skips is checked against the live stack, so no
   * change to that goes unseen.
   */
  skipper(stack: Layer[], path: unknown): (from: number) => number {
    const built = this.#built
    const lists = built && listsFor(built, path)
    if (!lists) return (from) => from
    const { layers } = built
    const cursors = lists.map(() => 0)
    return (from) => {
      if (built.edits !== edits) return from
      let to = Math.min(layers.length, stack.length)
      lists.forEach((list, which) => {
        while (cursors[which] < list.length && list[cursors[which]] < from) cursors[which]++
        if (cursors[which] < list.length) to = Math.min(to, list[cursors[which]])
      })
      const at = firstChange(stack, layers, from, to)
      if (at < stack.length && stack[at] !== layers[at]) this.#isStale = true
      return at
    }
  }
}

function firstChange(stack: unknown[], layers: unknown[], from: number, to: number): number {
  let at = from
  while (at < to && stack[at] === layers[at]) at++
  return at
}

function build<Layer extends object>(
  stack: Layer[],
  outlinesOf: (layer: Layer) => Outline[],
): Built<Layer> {
  const lists = new Map<string, number[]>()
  const always: number[] = []
  for (const [at, layer] of stack.entries()) {
    const patterns = outlinesOf(layer).flatMap(patternsOf)
    if (patterns.includes('/*')) always.push(at)
    else for (const pattern of patterns) lists.get(pattern)?.push(at) ?? lists.set(pattern, [at])
  }
  const tree = new Router<number[]>({
    caseSensitive: false,
    ignoreTrailingSlash: true,
    resolveDots: false,
    maxUrlLength: Number.POSITIVE_INFINITY,
  })
  let most = 0
  for (const [pattern, positions] of lists) {
    tree.all(pattern, positions)
    most = Math.max(most, positions.length)
  }
  const helps = always.length + most <= stack.length / 3
  const outcome = helps ? 'Indexed' : 'Not indexed, since too few can be told apart:'
  log(`${outcome} ${stack.length} layers. Every path is tried on ${always.length}.`)
  return { layers: [...stack], tree, always, helps, edits }
}

/** Whatever is past the engine's limits on a pattern is left to a wildcard. */
function patternsOf({ segments, ends }: Outline): string[] {
  const tooLong = segments.findIndex((text, at) => at === 30 || (text?.length ?? 0) > 100)
  const path = (tooLong < 0 ? segments : segments.slice(0, tooLong))
    .map((text, at) => `/${text?.toLowerCase() ?? `:p${at}`}`)
    .join('')
  return ends && tooLong < 0 ? [path || '/'] : [path || '/', `${path}/*`]
}

/** Lists of positions. Nothing, for a path that a framework might read in its own way. */
function listsFor({ tree, always }: Built<unknown>, path: unknown): number[][] | undefined {
  if (typeof path !== 'string' || path[0] !== '/' || /\/\/|[?#]/.test(path)) return undefined
  // The frameworks match before they decode, and no outline has an escape in its text.
  const matches = tree.findAll('GET', path.includes('%') ? path.replaceAll('%', '_') : path)
  return [always, ...matches.map(({ value }) => value)]
}

/** Has every index learn of it when the layer is given another matcher, as `prefix()` does in Koa. */
export function watch(layer: object, key: string, onEdit?: () => void): void {
  const { value, writable, enumerable } = Object.getOwnPropertyDescriptor(layer, key) ?? {}
  if (!writable) return
  let current = value
  Reflect.defineProperty(layer, key, {
    enumerable,
    get: () => current,
    set(matcher) {
      current = matcher
      edits++
      onEdit?.()
    },
  })
}

/** Shown with `NODE_DEBUG=trieway`. */
function log(message: string): void {
  process.getBuiltinModule?.('node:util').debuglog('trieway')('%s', message)
}
