import { debug, hasMethods, isSeen, markSeen, warnOfVersion, wrap } from '../accelerate/hook.ts'
import { ANY_PATH, outlinesOfRegExp } from '../accelerate/outline.ts'
import { Reviews } from '../accelerate/reviews.ts'
import { hasStockClass, type Matching, type Reading, StackCopy } from '../accelerate/stack-copy.ts'
import { indexOf, type StackIndex } from '../accelerate/stack-index.ts'
import { hasStockMatch, type KoaRouter } from './stock.ts'

/** In layers tried on the way to a route. The router goes on to try the rest, which doubles the saving. */
const INDEX_COST = 20

/**
 * Has a router of `@koa/router` skip the layers that cannot match a request, and returns it. Nothing
 * else about it changes, and routes may be added before or after.
 */
export function accelerate<Given extends { routes(): unknown; allowedMethods(): unknown }>(
  router: Given,
): Given {
  if (!hasMethods(router, 'routes', 'allowedMethods')) {
    throw new TypeError(
      'accelerate() takes a Router of @koa/router, not its routes() or a Koa app.',
    )
  }
  const inside = router as unknown as KoaRouter
  const isKnown =
    hasMethods(router, 'match') &&
    Array.isArray(inside.stack) &&
    (inside.stack.length === 0 || inside.stack.some((layer) => layer?.regexp instanceof RegExp))
  if (!isKnown) warnOfVersion(router, '@koa/router', '12 to 15')
  else if (isSeen(router)) return router
  else if (!hasStockMatch(inside))
    debug("Did not index a router, since its match() is not @koa/router's.")
  else if (markSeen(router)) indexMatches(inside)
  return router
}

function indexMatches(router: KoaRouter): void {
  const stock = router.match
  let copy: StackCopy | undefined
  let index: StackIndex | undefined
  const reviews: Reviews = new Reviews(
    () => !copy?.equals(router.stack),
    () => {
      copy = new StackCopy(router.stack, router.stack.map(read))
      index = indexOf(copy, { title: 'A Koa router', cost: INDEX_COST, onChange: reviews.hurry })
    },
  )
  wrap(router, 'match', (match, self, given) => {
    const { stack } = self
    if (match !== stock || !Array.isArray(stack)) return match.apply(self, given)
    reviews.count()
    if (!index) return match.apply(self, given)
    const skip = index.skipper(stack, given[0])
    const candidates: Matching[] = []
    for (let at = skip(0); at < stack.length; at = skip(at + 1)) candidates.push(stack[at])
    // `match` only tests RegExps, so no middleware sees the shorter stack.
    self.stack = candidates
    try {
      return match.apply(self, given)
    } finally {
      self.stack = stack
    }
  })
}

function read(layer: Matching): Reading {
  const own = hasStockClass(layer) ? outlinesOfRegExp(layer.regexp) : ANY_PATH
  return { own, reach: own, cost: 1 }
}
