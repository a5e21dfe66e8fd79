/** Reads an app of Koa, or one router of `@koa/router`. */
import type { Params } from '@trieway/core'
import { hasStockClass } from '../accelerate/stack-copy.ts'
import { hasStockMatch, type KoaRouter } from '../koa/stock.ts'
import { placeOf } from './places.ts'
import { ANY_TEXT, type Handler, methodsOf, type Row, takesNoNext } from './rows.ts'

interface Layer {
  path: unknown
  regexp: RegExp
  methods: string[]
  stack: Handler[]
  match(path: string): boolean
  captures(path: string): string[]
  params(path: string, captures: string[]): Params
}

interface Router extends KoaRouter {
  stack: Layer[]
  opts: { exclusive?: unknown; host?: unknown }
}

export interface KoaApp {
  middleware: (Handler & { router?: Router })[]
}

export function rowsOfKoa(app: KoaApp | Router): Row[] {
  if (!('middleware' in app && Array.isArray(app.middleware))) return rowsOfRouter(app as Router)
  return app.middleware.flatMap((handler) =>
    handler.router
      ? rowsOfRouter(handler.router)
      : {
          method: '*',
          pattern: '/*',
          passes: takesNoNext(handler, 1) ? 'never' : 'always',
          isMiddleware: true,
          names: [handler.name],
          place: placeOf(handler),
          steps: [[ANY_TEXT]],
          doubt: undefined,
          match: () => ({}),
        },
  )
}

function rowsOfRouter(router: Router): Row[] {
  const { exclusive, host } = router.opts
  const isStock = hasStockMatch(router)
  return router.stack.flatMap((layer) => {
    const isMiddleware = layer.methods.length === 0
    const isKnown = isStock && hasStockClass(layer)
    // A router's middleware runs only beside a route, and `exclusive` runs one route of those that match.
    const isFinal = !isMiddleware && layer.stack.some((handler) => takesNoNext(handler, 1))
    const passes = isMiddleware
      ? 'always'
      : host || exclusive
        ? 'by design'
        : isFinal
          ? 'never'
          : 'perhaps'
    const methods = layer.methods.filter(
      (method) => method !== 'HEAD' || !layer.methods.includes('GET'),
    )
    return (isMiddleware ? ['*'] : methodsOf(methods)).map(
      (method): Row => ({
        method,
        pattern: typeof layer.path === 'string' ? layer.path : `/<${layer.path}>`,
        passes,
        isMiddleware,
        names: layer.stack.map(({ name }) => name),
        place: placeOf(layer),
        steps: [[isKnown ? layer.regexp : ANY_TEXT]],
        doubt: isKnown ? undefined : "its match() is not @koa/router's",
        match(method, path) {
          const isMatch = isKnown
            ? layer.match(path)
            : router.match(path, method).path.includes(layer)
          return isMatch ? layer.params(path, layer.captures(path)) : undefined
        },
      }),
    )
  })
}
