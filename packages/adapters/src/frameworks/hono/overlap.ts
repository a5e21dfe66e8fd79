/**
 * Compares patterns with each other, never with a path. Once the engine has named the best route for
 * a path, most other routes are known to match it too, or known not to.
 *
 *   best /users/:id    always /users/*  /:a/:b    never /posts/:id  /users/me    maybe /:a/me
 */
import type { Regex } from './regex.ts'

/** A segment's text, or a parameter. */
export type Step = string | { readonly regex?: Regex }

export interface Outline {
  /** The leading segments that each stand for just one of the path. */
  readonly steps: readonly Step[]
  /** Set if more segments follow. */
  readonly rest?: Rest
  /** Whether the tree ranks it. A RegExp route is not among those that the best has beaten. */
  readonly ranked: boolean
}

export interface Rest {
  /** The text that the next segment starts with. */
  readonly lead: string
  /** Whether anything at all may follow that. */
  readonly free: boolean
}

export type Overlap = 'always' | 'never' | 'maybe'

/** Whether `other` matches a path for which `best` is the tree's best route. */
export function overlapOf(best: Outline, other: Outline): Overlap {
  const shared = Math.min(best.steps.length, other.steps.length)
  // While the two are level, a more exact `other` would have been the best, had it matched.
  let level = other.ranked
  let sure = true
  for (let place = 0; place < shared; place++) {
    const ours = best.steps[place]
    const theirs = other.steps[place]
    if (typeof theirs === 'string') {
      if (typeof ours === 'string' ? ours !== theirs : level) return 'never'
      sure &&= typeof ours === 'string'
    } else if (typeof ours === 'string') {
      if (ours === '') return 'never'
      sure &&= !theirs.regex
      level = false
    } else if (ours.regex?.source !== theirs.regex?.source) {
      sure &&= !theirs.regex
      level = false
    }
  }
  const ending = overlapFrom(shared, best, other, level)
  return ending === 'always' && !sure ? 'maybe' : ending
}

/** For two patterns, of which one has no step at `place`. */
function overlapFrom(place: number, best: Outline, other: Outline, level: boolean): Overlap {
  const next: Step | undefined = best.steps[place]
  const goesOn = next !== undefined || best.rest !== undefined
  if (place < other.steps.length) {
    return !goesOn || (level && best.rest?.lead === '') ? 'never' : 'maybe'
  }
  if (!other.rest) return goesOn ? 'never' : other.ranked ? 'always' : 'maybe'
  if (!goesOn) return 'never'
  const known = typeof next === 'string' ? next : next ? '' : (best.rest as Rest).lead
  if (known.startsWith(other.rest.lead)) return other.rest.free ? 'always' : 'maybe'
  return typeof next === 'string' ? 'never' : 'maybe'
}
