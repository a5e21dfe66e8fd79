/** Wraps users' code for a lookup to call. It must answer at once, and not change the table meanwhile. */
import { isThenable } from '../base/thenable.ts'
import type { Route } from '../base/types.ts'
import type { Candidate } from '../lookup/candidates.ts'
import type { CompiledMatcher } from '../lookup/matchers.ts'

export interface Lock {
  /** How many calls are running. */
  activeCallbacks: number
}

/** Nothing, if the route has no constraint but a host pattern. */
export function testOf(
  { constraints = {} }: Route<unknown>,
  lock: Lock,
): Candidate<unknown>['passes'] {
  const tests = Object.entries(constraints).flatMap(([name, given]) =>
    typeof given === 'string' ? [] : locked(lock, `The constraint "${name}"`, given),
  )
  return tests.length > 1 ? (request) => tests.every((test) => test(request)) : tests[0]
}

/** Nothing, unless a function decides the route. */
export function deciderOf(
  { matcher, pattern }: Route<unknown>,
  lock: Lock,
): CompiledMatcher['decide'] {
  if (typeof matcher !== 'function') return undefined
  const who = `The route ${pattern}`
  const decide = locked(lock, who, matcher)
  return (path, request) => {
    const params = decide(path, request)
    if (!params || typeof params === 'object') return params
    throw new TypeError(`${who} must return params or nothing, not ${params}.`)
  }
}

/** A promise is truthy, so taking it for an answer would let every request through. */
function locked<Given extends unknown[], Result>(
  lock: Lock,
  who: string,
  code: ((...given: Given) => Result) | { test(...given: Given): Result },
): (...given: Given) => Result {
  return (...given) => {
    lock.activeCallbacks++
    try {
      const result = typeof code === 'function' ? code(...given) : code.test(...given)
      if (!isThenable(result)) return result
      throw new TypeError(`${who} returned a promise. Routing is synchronous: await before find().`)
    } finally {
      lock.activeCallbacks--
    }
  }
}
