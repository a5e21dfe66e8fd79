/** `routes` and `match`, for a table in which the first match wins. */
import { middlewareOf, type OrderedRoute, type OrderedTable } from '@trieway/core/inspect'
import { type Cell, fieldsOf, paramRows, type Result, table, titleOf } from './output.ts'

/** The names of its functions. One that has none goes by its place. */
function namesOf(route: OrderedRoute): string[] {
  const { names = [] }: { names?: string[] } = Object(route.value)
  return names.map((name) => name || `(${fieldsOf(route).place ?? 'no name'})`)
}

export function orderedRoutes(ordered: OrderedTable): Result {
  const before = middlewareOf(ordered)
  const data = ordered.routes
    .filter(({ isMiddleware }) => !isMiddleware)
    .map((route) => {
      const shared = [...(before.get(route) ?? [])].flatMap(([other, isSure]) =>
        namesOf(other).map((name) => (isSure ? name : `${name}?`)),
      )
      return { ...fieldsOf(route), middleware: [...shared, ...namesOf(route).slice(0, -1)] }
    })
  const rows = data.map(({ method, pattern, place = '', middleware }): Cell[] => [
    [method, 'cyan'],
    pattern,
    [place, 'dim'],
    middleware.join(', '),
  ])
  return { lines: table(rows), data, fails: false }
}

export function orderedMatch(ordered: OrderedTable, method: string, url: string): Result {
  const { matches, winner } = ordered.explain(method, url)
  const chain = [...matches.keys()]
  const end = winner
    ? chain.indexOf(winner)
    : chain.findIndex(({ passes }) => passes === 'never') + 1 || chain.length
  const [first, later] = [
    chain.slice(0, end),
    chain.slice(end).filter((route) => route !== winner && !route.isMiddleware),
  ]
  const mayPass = winner?.passes !== undefined && winner.passes !== 'never'
  const reason = mayPass
    ? 'It comes later, and runs only if the request is passed on.'
    : 'It comes later.'
  const params = winner && matches.get(winner)
  const rows: Cell[][] = [
    ...first.map((route): Cell[] => [['via', 'dim'], titleOf(route), namesOf(route).join(', ')]),
    winner
      ? [['match', 'green'], titleOf(winner), [fieldsOf(winner).place ?? '', 'dim']]
      : [['404', 'red'], 'No route matches.'],
    ...paramRows(params),
    ...later.map((route): Cell[] => [['not', 'yellow'], titleOf(route), reason]),
  ]
  const data = {
    match: winner ? { route: fieldsOf(winner), params } : null,
    miss: winner ? undefined : { status: 404 },
    middleware: first.flatMap(namesOf),
    others: later.map((route) => ({ route: fieldsOf(route), reason })),
  }
  return { lines: table(rows), data, fails: !winner }
}
