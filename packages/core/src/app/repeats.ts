import type { Frame } from './frame.ts'
import type { Leg } from './legs.ts'
import type { Step } from './scope.ts'

/**
 * After a pass or a reroute, leaves out the middleware that the request is still inside of, unless
 * its prefix now captures something else. A guard that has refused is over, so it runs again. One
 * that rerouted has let the request go to that one place.
 */
export function withoutRepeats(leg: Leg, caller: Frame | undefined): Leg {
  if (!leg.previous?.previous) return leg
  const inside = new Map<Step['handler'], Set<string>>()
  for (let frame = caller; frame; frame = frame.caller) {
    const { step, reroutedTo = leg.location } = frame
    if (step.phase !== 'use' || reroutedTo !== leg.location) continue
    const places = inside.get(step.handler) ?? new Set()
    inside.set(step.handler, places.add(placeOf(step, frame.leg)))
  }
  const isRepeat = (step: Step): boolean | undefined =>
    step.phase === 'use' && inside.get(step.handler)?.has(placeOf(step, leg))
  return { ...leg, steps: leg.steps.filter((step) => !isRepeat(step)) }
}

function placeOf({ scope, prefix }: Step, { location, match }: Leg): string {
  return JSON.stringify([scope.tag, prefix.source, prefix.headOf(location, match?.params)?.params])
}
