/** The constraints that a user's code decides. Host patterns are in variants.ts. */
import { isThenable } from '../base/thenable.ts'
import type { Constraint, Constraints, Route } from '../base/types.ts'

type Constrained = Pick<Route<unknown>, 'constraints'>

export function hostOf({ constraints }: Constrained): string | undefined {
  return typeof constraints?.host === 'string' ? constraints.host : undefined
}

export function countConstraints({ constraints }: Constrained): number {
  return constraints ? Object.keys(constraints).length : 0
}

/** Host patterns are left to the caller, who knows whether two of them have one shape. */
export function haveSameTests(a: Constrained, b: Constrained): boolean {
  const ours = Object.entries(a.constraints ?? {})
  return (
    ours.length === countConstraints(b) &&
    ours.every(([name, given]) => Object.is(identityOf(given), identityOf(b.constraints?.[name])))
  )
}

const HOST_PATTERN = Symbol()

function identityOf(given: Constraints[string] | undefined): unknown {
  if (typeof given === 'string') return HOST_PATTERN
  return typeof given === 'object' ? (given.value ?? given) : given
}

/** Whether the first constraint that can tell two routes apart puts `a` first. */
export function comesBefore(a: Constrained, b: Constrained): boolean {
  for (const [name, ours] of Object.entries(a.constraints ?? {})) {
    const theirs = b.constraints?.[name]
    if (typeof ours !== 'object' || typeof theirs !== 'object') continue
    const order = theirs.compare && ours.compare?.(ours.value, theirs.value)
    if (order) return order < 0
  }
  return false
}

export function passesTests({ constraints }: Constrained, request: unknown): boolean {
  for (const name in constraints) {
    const given = constraints[name]
    if (typeof given === 'string') continue
    const verdict = typeof given === 'function' ? given(request) : given.test(request)
    refusePromise(verdict, `The constraint "${name}"`)
    if (!verdict) return false
  }
  return true
}

/** A promise is truthy, so taking it for an answer would let every request through. */
export function refusePromise(result: unknown, who: string): void {
  if (isThenable(result)) {
    throw new TypeError(`${who} returned a promise. Routing is synchronous: await before find().`)
  }
}

export function isConstraint(given: unknown): given is Constraint | Constraint['test'] {
  if (given instanceof RegExp) return false
  return typeof given === 'function' || typeof (given as Constraint | null)?.test === 'function'
}
