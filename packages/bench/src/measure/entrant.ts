// A contestant, inside its own process.
import { mostSpecificFirst } from '../contestants/assist.ts'
import type { Build, Contestant, Matcher } from '../contestants/contestant.ts'
import type { Route } from '../tables.ts'
import type { Course } from './check.ts'

/** Loads the router's code and puts the routes in order. What is left to do is the router's work. */
export async function loadRouter(contestant: Contestant, course: Course): Promise<() => Matcher> {
  if (contestant.forbidsEval && canEvaluate()) throw new Error('This runtime did not forbid eval.')
  const build: Build = (await import(contestant.module))[contestant.entry]
  const routes = routesFor(contestant, course)
  return () => build(routes, course.needs)
}

export function routesFor({ firstAddedWins }: Contestant, { routes }: Course): readonly Route[] {
  return firstAddedWins ? mostSpecificFirst(routes) : routes
}

function canEvaluate(): boolean {
  try {
    return new Function('return true')()
  } catch {
    return false
  }
}
