/** Reads an app of Hono, which lists each handler as a route of its own. */
import { type Params, PatternError } from '@trieway/core'
import { formsOf } from '../hono/parse.ts'
import { toRegExpRoute } from '../hono/translate.ts'
import { placeOf } from './places.ts'
import { ANY_TEXT, type Handler, type Row, takesNoNext } from './rows.ts'

export interface HonoRoute {
  method: string
  path: string
  handler: Handler & { __COMPOSED_HANDLER?: HonoRoute['handler'] }
}

type Listed = [entry: [handler: unknown, route: HonoRoute], params: Record<string, string | number>]

export interface HonoApp {
  routes: HonoRoute[]
  router: { match(method: string, path: string): [Listed[], string[]?] }
  getPath(request: Request): string
}

/** A sub-app with an `onError` of its own has its handlers wrapped. */
export function handlerOf({ handler }: HonoRoute): Handler {
  let inner = handler
  while (inner.__COMPOSED_HANDLER) inner = inner.__COMPOSED_HANDLER
  return inner
}

export function rowsOfHono(app: HonoApp): Row[] {
  const pathOf = (path: string): string => app.getPath(new Request(`http://localhost${path}`))
  const isStrict = pathOf('/a/').endsWith('/')

  function match(route: HonoRoute, method: string, path: string): Params | undefined {
    const [listed, values] = app.router.match(method === 'HEAD' ? 'GET' : method, pathOf(path))
    const params = listed.find(([[, other]]) => other === route)?.[1]
    const entries = Object.entries(params ?? {}).map(([name, at]) => [
      name,
      values?.[at as number] ?? at,
    ])
    return params && Object.fromEntries(entries)
  }

  return chainsIn(app.routes).map((chain) => {
    const route = chain[chain.length - 1]
    const isFinal = takesNoNext(handlerOf(route), 1)
    const isMiddleware = route.method === 'ALL' && !isFinal
    const regExps = regExpsOf(route.path, isStrict)
    return {
      method: route.method === 'ALL' ? '*' : route.method,
      pattern: route.path,
      passes: isMiddleware ? 'always' : isFinal ? 'never' : 'perhaps',
      isMiddleware,
      names: chain.map((link) => handlerOf(link).name),
      place: placeOf(route),
      steps: [regExps ?? [ANY_TEXT]],
      doubt: regExps ? undefined : "Hono's routers disagree on its pattern",
      match: (method, path) => match(route, method, path),
    }
  })
}

/** Joins the handlers of one call, as in `get(path, guard, handler)`. */
function chainsIn(routes: HonoRoute[]): HonoRoute[][] {
  const chains: HonoRoute[][] = []
  for (const [at, route] of routes.entries()) {
    const last = routes[at - 1]
    const isSameCall =
      last?.method === route.method && last.path === route.path && placeOf(last) === placeOf(route)
    if (isSameCall && !takesNoNext(handlerOf(last), 1)) chains[chains.length - 1].push(route)
    else chains.push([route])
  }
  return chains
}

function regExpsOf(pattern: string, isStrict: boolean): RegExp[] | undefined {
  try {
    return formsOf(pattern).map((form) => {
      const source = toRegExpRoute(pattern, form).id
      return new RegExp(isStrict ? source : source.replace(/\$$/, '\\/?$'))
    })
  } catch (error) {
    if (error instanceof PatternError) return undefined
    throw error
  }
}
