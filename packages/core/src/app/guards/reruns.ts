/** Which middleware runs again when a request goes on to another route. */
import type { Destination } from '../dispatch.ts'
import type { Layer } from '../mounts.ts'
import type { Call, Routing } from '../state.ts'

/**
 * Leaves out the middleware that the request is still inside of, unless its prefix now captures
 * something else, or it may have decided by a `meta` that the new route does not share. A guard that has
 * refused is over, so it runs again. One that rerouted has let the request go to that one place.
 */
export function withoutRepeats(
  { routing, layers }: Destination,
  caller: Call | undefined,
): Destination {
  const inside = new Map<Layer['handler'], Set<string>>()
  for (let call = caller; call; call = call.caller) {
    const { layer, reroutedTo = routing.target } = call
    if (layer.phase !== 'use' || reroutedTo !== routing.target) continue
    if (call.hasSeenRoute && metaOf(call.routing) !== metaOf(routing)) continue
    const places = inside.get(layer.handler) ?? new Set()
    inside.set(layer.handler, places.add(placeOf(layer, call.routing)))
  }
  const isRepeat = (layer: Layer): boolean | undefined =>
    layer.phase === 'use' && inside.get(layer.handler)?.has(placeOf(layer, routing))
  return { routing, layers: layers.filter((layer) => !isRepeat(layer)) }
}

function metaOf({ match }: Routing): object | undefined {
  return match?.route.value.meta
}

function placeOf({ mount, prefix }: Layer, { target, match }: Routing): string {
  return JSON.stringify([mount.tag, prefix.source, prefix.match(target, match?.params)?.params])
}

/** Whether all that lies upstream is waiting, so that nothing else can be using the context. */
export function isAlone({ caller }: Call): boolean {
  for (let call = caller; call; call = call.caller) {
    if (!call.isDone && call.downstream && !call.downstream.isAwaited) return false
  }
  return true
}
