/** Says how a path fails to fit a form, and how far it is from fitting. */
import { type Settings, UNLIMITED } from '../../engine/base/settings.ts'
import type { Segment } from '../../engine/tree/segments.ts'
import { fromKey, pathOfKey, toKey } from '../../engine/url/key.ts'
import { fits, spell } from './segments.ts'

export interface Fault {
  readonly distance: number
  readonly reason: string
}

/** A route at `FAR` or more is not a near miss. */
export const enum Distance {
  SLIGHT = 1,
  TYPO = 2,
  OTHER = 3,
  FAR = 5,
}

/** Takes a path as a key. It gives no faults if the path fits, and stops once they add up to `FAR`. */
export function faultsIn(key: string, segments: Segment[], settings: Settings): Fault[] {
  let given = key.split(/(?=\/)/)
  const faults: Fault[] = []
  const add = (distance: number, reason: string): number => faults.push({ distance, reason })
  const last = segments.at(-1) as Segment
  const isEmpty = (segment: Segment): boolean => spell(segment) === '/'
  if (!last.takesRest && given.length > segments.length) {
    const fewer = given.filter((part, at) => part !== '/' || at === given.length - 1)
    if (fewer.length < given.length)
      add(Distance.SLIGHT, 'The path has a doubled slash. See ignoreDuplicateSlashes.')
    given = fewer
    if (given.length > segments.length && given.at(-1) === '/') {
      add(
        Distance.SLIGHT,
        'The path ends in a slash, and the route does not. See ignoreTrailingSlash.',
      )
      given.pop()
    }
  }
  if (
    given.length === segments.length - 1 &&
    (isEmpty(last) || (last.takesRest && fits(last, '/', settings)))
  ) {
    add(Distance.SLIGHT, 'The route needs a final slash, and the path has none.')
    given.push('/')
  }
  const missing = segments.slice(given.length)
  const extra = last.takesRest ? [] : given.slice(segments.length)
  if (missing.length > 0)
    add(missing.length + Distance.TYPO, `The path ends before "${missing.map(spell).join('')}".`)
  if (extra.length > 0)
    add(extra.length + Distance.TYPO, `The route ends before "${pathOfKey(extra.join(''))}".`)

  // Text first, which is cheap and rules most routes out.
  const pairs = segments.slice(0, given.length).map((segment, at) => ({
    segment,
    part: segment.takesRest ? given.slice(at).join('') : given[at],
  }))
  pairs.sort((a, b) => a.segment.parameters.length - b.segment.parameters.length)
  for (const { segment, part } of pairs) {
    if (distanceOf(faults) >= Distance.FAR) break
    if (!fits(segment, part, settings))
      faults.push(faultIn(segment, part, settings, segments.length))
  }
  return faults
}

export function distanceOf(faults: Fault[]): number {
  return faults.reduce((sum, { distance }) => sum + distance, 0)
}

function faultIn(segment: Segment, part: string, settings: Settings, depth: number): Fault {
  const shown = `"${pathOfKey(part)}"`
  const slight = (reason: string): Fault => ({ distance: Distance.SLIGHT, reason })
  if (fits(segment, part, { ...settings, caseSensitive: false })) {
    return slight(
      `${shown} differs from "${spell(segment)}" in upper and lower case. See caseSensitive.`,
    )
  }
  const { parameters, checks } = segment
  if (parameters.length === 0) {
    const isTypo = differsByOne(toKey(segment.texts[0]), part)
    // Where that is all of the route, it has nothing in common with the path.
    const distance = isTypo ? Distance.TYPO : depth > 1 ? Distance.OTHER : Distance.FAR
    return { distance, reason: `The path has ${shown} where the route has "${segment.texts[0]}".` }
  }
  if (fits(segment, part, { ...settings, maxParamLength: UNLIMITED })) {
    return slight(`A value is longer than maxParamLength, which is ${settings.maxParamLength}.`)
  }
  if (part === '/')
    return { distance: Distance.TYPO, reason: `The path has nothing for "${spell(segment)}".` }
  if (!fits({ ...segment, checks: new Map() }, part, settings)) {
    return {
      distance: Distance.OTHER,
      reason: `${shown} does not have the form "${spell(segment)}".`,
    }
  }
  const regexes = parameters.flatMap(({ name }) => {
    const id = checks
      .get(name)
      ?.id.replaceAll('\n', ' or ')
      .replace(/\/u(?= or |$)/g, '/')
    return id ? `:${name}, which is ${id}` : []
  })
  const isAlone = parameters.length === 1 && segment.texts.join('') === '/'
  return slight(
    `${isAlone ? `"${fromKey(part.slice(1))}"` : shown} does not fit the regex of ${regexes.join(', or that of ')}.`,
  )
}

/** By a character that is added, dropped or changed, or by two that are swapped. */
function differsByOne(a: string, b: string): boolean {
  if (Math.min(a.length, b.length) < 3) return false
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const same = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB)
  return (
    same(1, 0) ||
    same(0, 1) ||
    same(1, 1) ||
    (a[at] === b[at + 1] && a[at + 1] === b[at] && same(2, 2))
  )
}
