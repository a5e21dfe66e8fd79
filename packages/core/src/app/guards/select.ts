/** Which middleware a request meets: before routing, for a route, and for a miss. */
import type { Target } from '../../http/target.ts'
import type { Miss, Route } from '../../internal.ts'
import type { AppRoute } from '../definition.ts'
import type { Layer, Mount } from '../mounts.ts'
import type { RequestState } from '../state.ts'
import type { Covers } from './prefix-index.ts'

/** This mount, and all within it whose prefix the path lies under: outer before inner, and then in the order added. */
export function mountsOver(mount: Mount, target: Target, covers?: Covers): Mount[] {
  const inner = mount.inner.find(target, covers)
  return [mount, ...inner.flatMap((child) => mountsOver(child, target, covers))]
}

/** The mount whose `pre` is due after that of `last`. Each may have changed the target. */
export function nextWithPres(root: Mount, target: Target, last: Mount): Mount | undefined {
  return mountsOver(root, target).find(
    (mount) => mount.app.pres.length > 0 && comesAfter(mount, last),
  )
}

function comesAfter({ lineage }: Mount, other: Mount): boolean {
  const fork = lineage.findIndex((mount, at) => mount !== other.lineage[at])
  return fork >= 0 && lineage[fork].position > (other.lineage[fork]?.position ?? -1)
}

/** Whether every path of a route meets the same layers, so that they need be looked up only once. */
export function isSettled(owner: Mount, { pattern, matcher }: Route<AppRoute>): boolean {
  return owner.lineage.every(({ uses }) => uses.isSettledFor(matcher ? '*' : pattern))
}

/** The `use` of a route's own app and of those around it, and then its handlers. */
export function layersOfRoute(
  owner: Mount,
  route: Route<AppRoute>,
  target: Target,
  settled: boolean,
): Layer[] {
  const uses = owner.lineage.flatMap((mount) => mount.uses.find(target))
  const handlers = route.value.handlers.map((handler) => owner.layer(handler, 'route'))
  return [...uses, ...handlers].map((layer) => {
    // It is known to cover the path, and is matched again only for values that the route may lack.
    const { prefix, mount } = layer
    const isConditional = !settled && prefix !== mount.prefix && prefix.names.length > 0
    return { ...layer, isConditional }
  })
}

/**
 * The apps whose prefix the path lies under. A path that has a route for another method is its
 * owner's, so apps beside that one are left out: their guards must not answer its preflights.
 */
export function mountsOfMiss(
  root: Mount,
  miss: Miss,
  target: Target,
  state: RequestState,
): Mount[] {
  const covering = mountsOver(root, target)
  if (miss.status !== 405 || covering.length === 1) return covering
  const ownerFor = (method: string): Mount[] => {
    const route = root.app.router.findRoute(method, target.raw, state.context)
    return route ? [root.ownerOf(route)] : []
  }
  const { exchange } = state
  const announced =
    exchange.method === 'OPTIONS' && exchange.header('access-control-request-method')
  const own = announced ? ownerFor(announced) : []
  const owners = own.length > 0 ? own : miss.allow.flatMap(ownerFor)
  const isBelow = (mount: Mount): boolean =>
    owners.every(({ prefix }) => mount.prefix.depth > prefix.depth)
  // An app is never reached but through those around it.
  const reached = [root, ...owners, ...covering.filter(isBelow)].flatMap(({ lineage }) => lineage)
  return covering.filter((mount) => reached.includes(mount))
}
