/** Compares the constraints of routes. */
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

export function isConstraint(given: unknown): given is Constraint | Constraint['test'] {
  if (given instanceof RegExp) return false
  return typeof given === 'function' || typeof (given as Constraint | null)?.test === 'function'
}
