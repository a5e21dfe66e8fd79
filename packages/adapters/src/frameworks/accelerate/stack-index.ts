/**
 * An index of a framework's stack of layers. It only skips those that could not have matched: the
 * framework's own code still matches, decodes and dispatches the others, in their order.
 */
import { Router } from '@trieway/core'
import { debug } from './hook.ts'
import { fits, type Outline } from './outline.ts'
import type { Matching, Reading, StackCopy } from './stack-copy.ts'

export interface IndexOptions {
  /** For messages. */
  readonly title: string
  /** What a request spends on the index, in layers tried. */
  readonly cost: number
  onChange(): void
}

/** So many layers stand for all, when the saving is estimated. */
const SAMPLES = 32

/** There is none where it would cost more than it saves. */
export function indexOf(copy: StackCopy, options: IndexOptions): StackIndex | undefined {
  const { readings } = copy
  const saved = Math.round(savingOn(readings))
  const pays = saved >= options.cost
  const always = readings.filter(({ reach }) => reach.some(takesAll)).length
  const outcome = pays ? 'Indexed' : 'Did not index'
  debug(
    `${options.title}: ${outcome} ${readings.length} layers. An index spares a request about ${saved} ` +
      `tries, and costs ${options.cost}. Every path is tried on ${always}.`,
  )
  return pays ? new StackIndex(copy, options.onChange) : undefined
}

/** The mean of what is skipped on the way to a route. */
function savingOn(readings: Reading[]): number {
  const targets = readings.flatMap(({ reach }, at) =>
    reach.map(({ segments }) => ({ at, segments })),
  )
  const samples = targets.filter((_, at) => at % Math.ceil(targets.length / SAMPLES) === 0)
  let saved = 0
  for (const { at, segments } of samples) {
    const isFit = (outline: Outline): boolean => fits(outline, segments)
    for (const { own, reach, cost } of readings.slice(0, at))
      if (!reach.some(isFit)) saved += own.some(isFit) ? cost : 1
  }
  return saved / Math.max(samples.length, 1)
}

function takesAll({ segments, rest }: Outline): boolean {
  return segments.length === 0 && rest !== 'nothing'
}

/** It is never changed, since requests in flight hold on to it. */
export class StackIndex {
  readonly #copy: StackCopy
  readonly #onChange: () => void
  /** Whether it may skip a mount whose path matches, and has a parameter. */
  readonly #skipsParameters: boolean
  /** The positions of the layers that any path may match. */
  readonly #always: number[] = []
  /** A route's value is the positions of its layers, in order. */
  readonly #tree = new Router<number[]>({
    caseSensitive: false,
    ignoreTrailingSlash: true,
    resolveDots: false,
    maxUrlLength: Number.POSITIVE_INFINITY,
  })

  constructor(copy: StackCopy, onChange: () => void) {
    copy.watch()
    this.#copy = copy
    this.#onChange = onChange
    this.#skipsParameters = copy.readings.some(
      ({ own, inside }) => inside && own.some(({ segments }) => segments.includes(null)),
    )
    const lists = new Map<string, number[]>()
    for (const [at, { reach }] of copy.readings.entries()) {
      if (reach.some(takesAll)) this.#always.push(at)
      else
        for (const pattern of new Set(reach.flatMap(patternsOf)))
          lists.get(pattern)?.push(at) ?? lists.set(pattern, [at])
    }
    for (const [pattern, positions] of lists) this.#tree.all(pattern, positions)
  }

  /**
   * Gives a function from a position to the first one, from there on, whose layer may match the path.
   * Positions must not go back. Each layer that it skips is checked against what was read, so no
   * change goes unseen.
   */
  skipper(stack: Matching[], path: unknown): (from: number) => number {
    const lists = this.#listsFor(path)
    if (!lists) return (from) => from
    const { length } = this.#copy.readings
    const cursors = lists.map(() => 0)
    return (from) => {
      let to = Math.min(length, stack.length)
      lists.forEach((list, which) => {
        while (cursors[which] < list.length && list[cursors[which]] < from) cursors[which]++
        if (cursors[which] < list.length) to = Math.min(to, list[cursors[which]])
      })
      const at = this.#copy.firstChange(stack, from, to)
      if (at < to || length !== stack.length) this.#onChange()
      return Math.max(at, from)
    }
  }

  /** Lists of positions. Nothing, for a path that a framework might read in its own way, or refuse. */
  #listsFor(path: unknown): number[][] | undefined {
    if (typeof path !== 'string' || path[0] !== '/' || /\/\/|[?#]/.test(path)) return undefined
    const hasEscapes = path.includes('%')
    if (hasEscapes && this.#skipsParameters && !decodes(path)) return undefined
    // The frameworks match before they decode, and no outline has an escape in its text.
    const matches = this.#tree.findAll('GET', hasEscapes ? path.replaceAll('%', '_') : path)
    return [this.#always, ...matches.map(({ value }) => value)]
  }
}

/** A parameter in a mount's path gives a 400 for a bad escape, whatever is mounted there. */
function decodes(path: string): boolean {
  try {
    return decodeURIComponent(path) !== ''
  } catch {
    return false
  }
}

/** Whatever is past the engine's limits on a pattern is left to a wildcard. */
function patternsOf({ segments, rest }: Outline): string[] {
  const tooLong = segments.findIndex((text, at) => at === 30 || (text?.length ?? 0) > 100)
  const path = (tooLong < 0 ? segments : segments.slice(0, tooLong))
    .map((text, at) => `/${text?.toLowerCase() ?? `:p${at}`}`)
    .join('')
  return rest === 'nothing' && tooLong < 0 ? [path || '/'] : [path || '/', `${path}/*`]
}
