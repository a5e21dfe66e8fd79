/** Has one router of Express walk only the layers that its index lets through. */
import { wrap } from '../accelerate/hook.ts'
import type { StackIndex } from '../accelerate/stack-index.ts'
import { type ExpressRouter, isStockHandle, type Layer, type Req } from './layers.ts'

interface Hook {
  /** Express's own `handle`. */
  readonly stock: unknown
  index?: StackIndex | undefined
  onRequest?(res: unknown): void
}

/** By the `handle` that was put in front, which a tracer's stand-in shares with its router. */
const hooks = new WeakMap<object, Hook>()

export function canIndex(router: ExpressRouter): boolean {
  return hooks.has(router.handle) || isStockHandle(router.handle)
}

/** A router that has never had an index is left untouched. */
export function setIndex(router: ExpressRouter, index: StackIndex | undefined): void {
  if (index || hooks.has(router.handle)) hookOn(router).index = index
}

export function hookOn(router: ExpressRouter): Hook {
  const hook: Hook = hooks.get(router.handle) ?? { stock: router.handle }
  if (hooks.has(router.handle)) return hook
  wrap(router, 'handle', (handle, self, given) => {
    hook.onRequest?.(given[1])
    const { stack } = self
    if (!hook.index || handle !== hook.stock || !Array.isArray(stack))
      return handle.apply(self, given)
    // `handle` takes the stack as it starts, and reads it before it runs a layer. So the real one is
    // back by the time that any other code can look.
    const restore = (): void => {
      if (self.stack === view) self.stack = stack
    }
    const view = viewOf(stack, hook.index, given[0], restore)
    self.stack = view
    try {
      return handle.apply(self, given)
    } finally {
      restore()
    }
  })
  // A frozen router still has the `handle` of all routers.
  if (router.handle !== hook.stock) hooks.set(router.handle, hook)
  return hook
}

/**
 * The stack as one request walks it, from the first layer on. Each layer is chosen when Express asks
 * for it, by the path as it is then. The last is never skipped, since Express leaves the router at
 * once after a layer that did not match, and only in a later turn if there is none left to try.
 */
function viewOf(stack: Layer[], index: StackIndex, req: Req, onRead: () => void): Layer[] {
  let read = 0
  let skipped = 0
  let skip: ((from: number) => number) | undefined
  let skipsFor: unknown

  function next(): Layer {
    const path = pathOf(req)
    if (!skip || path !== skipsFor) skip = index.skipper(stack, path)
    skipsFor = path
    const from = read++ + skipped
    const at = Math.max(Math.min(skip(from), stack.length - 1), from)
    skipped += at - from
    return stack[at]
  }

  return new Proxy(stack, {
    get(_, key) {
      onRead()
      if (key === 'length') return stack.length - skipped
      if (key === `${read}`) return next()
      const member = Reflect.get(stack, key)
      return typeof member === 'function' ? member.bind(stack) : member
    },
  })
}

/**
 * Express has just parsed the URL, and reading its result leaves no room to differ about the path.
 * A nested router gets the rest of the URL, which is the rest of the path only if the two start alike.
 */
function pathOf({ url, _parsedUrl: parsed }: Req): unknown {
  const path = parsed?._raw === url ? parsed?.pathname : undefined
  return typeof path === 'string' && (url as string).startsWith(path) ? path : undefined
}
