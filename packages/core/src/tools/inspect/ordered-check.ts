/** What comes before each route of an ordered table, for all of its requests or for some. */
import type { Finding } from './check.ts'
import { requestOf } from './model.ts'
import { isFinal, type OrderedRoute, type OrderedTable } from './ordered.ts'
import { OrderedModel } from './ordered-model.ts'
import { titleOf } from './subject.ts'
import { type Case, survey, TOO_MUCH_WORK } from './survey.ts'

/** One class of a route's requests, and what matches them before it does. */
interface Arrival {
  readonly request: Case
  readonly earlier: OrderedRoute[]
}

function arrivalsIn(cases: Case[]): Map<OrderedRoute, Arrival[]> {
  const arrivals = new Map<OrderedRoute, Arrival[]>()
  for (const request of cases) {
    const chain: OrderedRoute[] = request.answers[0].chain ?? []
    for (const [at, route] of chain.entries()) {
      if (route.isMiddleware) continue
      if (!arrivals.has(route)) arrivals.set(route, [])
      arrivals.get(route)?.push({ request, earlier: chain.slice(0, at) })
    }
  }
  return arrivals
}

/** For each route, the middleware that runs before it, and whether it does for every request. */
export function middlewareOf<T>(
  table: OrderedTable<T>,
): Map<OrderedRoute<T>, Map<OrderedRoute<T>, boolean>> {
  const entries = [...arrivalsIn(survey([new OrderedModel(table)]).cases)].map(
    ([route, arrivals]) => {
      const counts = new Map<OrderedRoute, number>()
      for (const { earlier } of arrivals)
        for (const other of earlier)
          if (other.passes === 'always' || (other.method === '*' && !isFinal(other)))
            counts.set(other, (counts.get(other) ?? 0) + 1)
      return [
        route,
        new Map([...counts].map(([other, count]) => [other, count === arrivals.length])),
      ]
    },
  )
  return new Map(entries as never)
}

export function checkOrdered(table: OrderedTable): Finding[] {
  const model = new OrderedModel(table)
  const { cases, unsure } = survey([model])
  const all = arrivalsIn(cases)
  return table.routes.flatMap((route): Finding | Finding[] => {
    // One route of a framework may have several paths, which share its value.
    const arrivals = (all.get(route) ?? []).map(({ request, earlier }) => ({
      request,
      earlier: earlier.filter(
        (other) => other.passes !== 'always' && !(route.dialect && other.value === route.value),
      ),
    }))
    if (route.isMiddleware || arrivals.some(({ earlier }) => earlier.length === 0)) return []
    const isKnown = (other: OrderedRoute): boolean => !model.opaque.has(other)
    const [unknown] = arrivals.find(({ earlier }) => !earlier.some(isKnown))?.earlier ?? []
    const doubt =
      model.opaque.get(route) ||
      (unsure[0].has(route) && TOO_MUCH_WORK) ||
      (unknown && `${titleOf(unknown)} may take its requests: ${model.opaque.get(unknown)}`)
    if (doubt) return { kind: 'unknown', route, reason: `It cannot be checked, since ${doubt}.` }
    return findingFor(
      route,
      arrivals.map(({ request, earlier }) => ({ request, earlier: earlier.filter(isKnown) })),
    )
  })
}

/** For a route whose every request goes to another first. */
function findingFor(route: OrderedRoute, arrivals: Arrival[]): Finding {
  if (arrivals.length === 0)
    return { kind: 'unreachable', route, reason: 'No request can match it.' }
  const [{ request, earlier }] = arrivals
  const found = { route, ...requestOf(request) }
  if (arrivals.every((arrival) => arrival.earlier.some(isFinal))) {
    const rival = earlier.find(isFinal) as OrderedRoute
    const reason = `Earlier routes answer every request that it matches: ${request.example} goes to ${titleOf(rival)}.`
    return { kind: 'unreachable', ...found, rival, reason }
  }
  const culprit = earlier.find(
    (other) =>
      takesTextAsValue(other, route) &&
      arrivals.every((arrival) => arrival.earlier.includes(other)),
  )
  const rival = culprit ?? earlier[0]
  const reason = `It runs only if an earlier route passes the request on: ${request.example} goes first to ${titleOf(rival)}.`
  return { kind: 'shadowed', ...found, rival, isLikelyDead: culprit !== undefined, reason }
}

/** As `/users/:id` does before `/users/me`. */
function takesTextAsValue(earlier: OrderedRoute, later: OrderedRoute): boolean {
  if (earlier.method !== later.method || earlier.passes === 'by design') return false
  const texts = later.pattern.split('/')
  return earlier.pattern
    .split('/')
    .some((segment, at) => /(?<![\\?]):/.test(segment) && /^[^:*(]+$/.test(texts[at] ?? ''))
}
