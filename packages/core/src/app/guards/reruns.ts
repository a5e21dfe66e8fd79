/** Which middleware runs again when a request goes on to another route. */
import type { Call } from '../call.ts'
import type { Destination } from '../dispatch.ts'
import type { Layer } from '../mounts.ts'
import type { Routing } from '../state.ts'
import { steps } from '../steps.ts'

/**
 * Leaves out the middleware that the request is still inside of, unless its prefix now captures
 * something else, or it may have decided by a `meta` that the new route does not share. A guard that has
 * refused is over, so it runs again. One that rerouted has let the request go to that one place.
 * A `provide` runs again if another gives the same key, so that the handler finds its own route's value.
 */
export function withoutRepeats(
  { routing, layers }: Destination,
  caller: Call | undefined,
): Destination {
  const inside = new Map<Layer['handler'], Set<string>>()
  for (let call = caller, led = routing; call; led = call.routing, call = call.caller) {
    const { layer } = call
    const hasLedElsewhere = led.target !== call.routing.target && led.target !== routing.target
    if (layer.phase !== 'use' || hasLedElsewhere) continue
    if (call.hasSeenRoute && metaOf(call.routing) !== metaOf(routing)) continue
    const places = inside.get(layer.handler) ?? new Set()
    inside.set(layer.handler, places.add(placeOf(layer, call.routing)))
  }
  const keys = layers.flatMap((layer) => keyOf(layer) ?? [])
  const isContested = (key: string | undefined): boolean | undefined =>
    key !== undefined &&
    (routing.state.overwritten?.has(key) || keys.indexOf(key) !== keys.lastIndexOf(key))
  const isRepeat = (layer: Layer): boolean | undefined =>
    layer.phase === 'use' &&
    inside.get(layer.handler)?.has(placeOf(layer, routing)) &&
    !isContested(keyOf(layer))
  return { routing, layers: layers.filter((layer) => !isRepeat(layer)) }
}

function metaOf({ match }: Routing): object | undefined {
  return match?.route.value.meta
}

function keyOf({ handler }: Layer): string | undefined {
  return steps.get(handler)?.key
}

function placeOf({ mount, prefix, captured }: Layer, { params }: Routing): string {
  return JSON.stringify([mount.tag, prefix.source, prefix.valuesIn(captured ?? params)])
}
