import { hasMethods, markSeen, warnOfVersion, wrap } from '../accelerate/hook.ts'
import { ANY_PATH, type Outline, outlinesOfRegExp } from '../accelerate/outline.ts'
import { StackIndex, watch } from '../accelerate/stack-index.ts'

interface Layer {
  regexp?: unknown
}

interface KoaRouter {
  stack: Layer[]
  match(path: unknown, method: unknown): unknown
}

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
  else if (markSeen(router)) indexMatches(inside)
  return router
}

function indexMatches(router: KoaRouter): void {
  const index = new StackIndex(outlinesOf)
  wrap(router, 'match', (match, self, given) => {
    const { stack } = self
    if (!Array.isArray(stack) || !index.refresh(stack)) return match.apply(self, given)
    const skip = index.skipper(stack, given[0])
    const candidates: Layer[] = []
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

function outlinesOf(layer: Layer): Outline[] {
  watch(layer, 'regexp')
  return Object.hasOwn(layer, 'match') ? ANY_PATH : outlinesOfRegExp(layer.regexp)
}
