/** A miss is an answer, not an error: it meets the middleware of its path, and then `onNotFound`. */
import { problemOf } from '../../http/status.ts'
import type { Target } from '../../http/target.ts'
import type { Miss } from '../../internal.ts'
import type { Callback } from '../definition.ts'
import type { Destination, Dispatcher } from '../dispatch.ts'
import { mountsOfMiss } from '../guards/select.ts'
import type { Mount } from '../mounts.ts'
import type { RequestState, Routing } from '../state.ts'

export function notFound(
  { root }: Dispatcher,
  miss: Miss,
  target: Target,
  previous: Routing,
): Destination {
  const { state } = previous
  const covering = mountsOfMiss(root, miss, target, state)
  const layers = covering.flatMap(({ uses }) => uses.find(target))
  const mounts = covering.reverse().sort(byNearness)
  const nearest = miss.status === 404 && mounts.findLast(({ app }) => app.notFoundHandler)
  if (nearest)
    layers.push(nearest.layer(withStatus(nearest.app.notFoundHandler as Callback), 'route'))
  layers.push(root.layer(() => answerTo(miss, state), 'route'))
  return { layers, routing: { state, target, match: undefined, params: {}, mounts, previous } }
}

/** The longer prefix is nearer, then the inner app. */
function byNearness(a: Mount, b: Mount): number {
  return a.prefix.depth - b.prefix.depth || a.lineage.length - b.lineage.length
}

function withStatus(handler: Callback): Callback {
  return (c, next) => {
    c.status = 404
    return handler(c, next)
  }
}

function answerTo(miss: Miss, state: RequestState): unknown {
  const isOptions = miss.status === 405 && state.exchange.method === 'OPTIONS'
  state.turnTo(isOptions ? 204 : miss.status)
  if (miss.status === 405) {
    state.headers.set('allow', isOptions ? [...miss.allow, 'OPTIONS'].sort() : miss.allow)
  }
  state.problem = isOptions ? undefined : problemOf(miss.status)
  return state.problem
}
