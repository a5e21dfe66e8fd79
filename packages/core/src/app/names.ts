/** Named routes, as a handler sees them from its own app. */
import type { UrlParams } from '../routes/url.ts'
import type { Flow } from './flow.ts'
import { runSteps } from './frame.ts'
import { reroute } from './legs.ts'
import { withoutRepeats } from './repeats.ts'

const MAX_REROUTES = 10

interface Destination {
  /** In the outermost router. */
  name: string
  path: string
}

/** What the prefixes of the app's mounts have captured need not be given again. */
export function urlFor(
  flow: Flow,
  name: string,
  params: UrlParams,
  options?: { query?: boolean },
): Destination {
  const { root, frame, leg } = flow
  for (const scope of (frame?.step.scope ?? root).lineage.toReversed()) {
    const found = scope.site.resolve(name)
    if (found === undefined) continue
    const all = { ...scope.prefix.headOf(leg.location, leg.match?.params)?.params, ...params }
    return { name: scope.tag + found, path: root.site.router.url(scope.tag + found, all, options) }
  }
  throw new RangeError(`No route is named "${name}".`)
}

export function rerouteTo(flow: Flow, given: string, params: UrlParams): Promise<unknown> {
  const { frame } = flow
  if (!frame || flow.isConcluded) {
    throw new Error('Only a handler or a middleware can reroute. Catch the error in one of those.')
  }
  return frame.descend(() => {
    if (++flow.reroutes > MAX_REROUTES) {
      throw new Error(
        `The request was rerouted ${MAX_REROUTES} times, last to "${given}". Is it a loop?`,
      )
    }
    const { name, path } = urlFor(flow, given, params)
    // The status of a miss is not the new route's.
    if (flow.leg.previous && !flow.leg.match) flow.draft.status = undefined
    const leg = reroute(flow, name, path)
    frame.reroutedTo = leg.location
    return runSteps(flow, withoutRepeats(leg, frame), 0, frame)
  })
}
