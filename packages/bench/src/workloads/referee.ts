// Says which route a request belongs to, with no help from any contestant.
import { keyOf, type Route, regexOf } from '../tables.ts'
import type { Probe } from './workload.ts'

interface Branch {
  /** By segment. A parameter's is `:`, which no text can be. */
  readonly next: Map<string, Branch>
  regex?: RegExp
  route?: number
}

/** Text beats a parameter, which beats a wildcard. Gives a route's index, or null. */
export function refereeOf(
  routes: readonly Route[],
  anyCase: boolean,
): (probe: Probe) => number | null {
  const fold = (text: string): string => (anyCase ? text.toLowerCase() : text)
  const root: Branch = { next: new Map() }
  for (const [index, { method, pattern }] of routes.entries()) {
    let place = root
    for (const segment of (method + pattern).split('/')) {
      const label = keyOf(segment) === undefined ? fold(segment) : segment[0]
      const regex = regexOf(segment)
      const next: Branch = place.next.get(label) ?? { next: new Map() }
      if (regex !== undefined) next.regex = new RegExp(`^(?:${regex})$`)
      place.next.set(label, next)
      place = next
    }
    place.route = index
  }

  function search(place: Branch | undefined, segments: string[]): number | undefined {
    if (place === undefined || segments.length === 0) return place?.route
    const [segment, ...rest] = segments
    const param = place.next.get(':')
    const fits = segment !== '' && (param?.regex?.test(segment) ?? true)
    return (
      search(place.next.get(fold(segment)), rest) ??
      (fits ? search(param, rest) : undefined) ??
      place.next.get('*')?.route
    )
  }

  return ({ method, target }) => search(root, (method + target.split('?')[0]).split('/')) ?? null
}
