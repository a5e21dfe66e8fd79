/** A miss is an answer, not an error: it meets the middleware of its path, and then `onNotFound`. */

import type { Miss } from '../../engine/internal.ts'
import { type Call, hookContext } from '../call.ts'
import type { Callback } from '../definition.ts'
import type { Destination, Dispatcher } from '../dispatch.ts'
import { mountsOfMiss, withCaptures } from '../guards/select.ts'
import { problemOf } from '../http/status.ts'
import type { Target } from '../http/target.ts'
import type { Mount } from '../mounts.ts'
import type { Routing } from '../state.ts'

export function notFound(
  { root }: Dispatcher,
  miss: Miss,
  target: Target,
  previous: Routing,
): Destination {
  const { state } = previous
  const covering = mountsOfMiss(root, miss, target, state.exchange, hookContext(root, state.draft))
  const layers = covering.flatMap(({ uses }) => uses.candidatesFor(target))
  const mounts = covering.reverse().sort(byNearness)
  const nearest = miss.status === 404 && mounts.findLast(({ app }) => app.notFoundHandler)
  if (nearest)
    layers.push(nearest.layer(withStatus(nearest.app.notFoundHandler as Callback), 'route'))
  layers.push(root.layer((call) => answerTo(miss, call), 'route'))
  const routing = { state, target, match: undefined, params: {}, mounts, previous }
  return { routing, layers: withCaptures(layers, [target]) }
}

/** The longer prefix is nearer, then the inner app. */
function byNearness(a: Mount, b: Mount): number {
  return a.prefix.depth - b.prefix.depth || a.lineage.length - b.lineage.length
}

function withStatus(handler: Callback): Callback {
  return (call: Call, next) => {
    call.draft.status = 404
    return handler(call, next)
  }
}

function answerTo(miss: Miss, { draft, routing }: Call): unknown {
  const isOptions = miss.status === 405 && routing.state.exchange.method === 'OPTIONS'
  draft.turnTo(isOptions ? 204 : miss.status)
  if (miss.status === 405) {
    draft.headers.set('allow', isOptions ? [...miss.allow, 'OPTIONS'].sort() : miss.allow)
  }
  draft.problem = isOptions ? undefined : problemOf(miss.status)
  return draft.problem
}
