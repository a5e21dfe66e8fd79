/** Has one router of Express walk only the layers that the index lets through. */
import { wrap } from '../accelerate/hook.ts'
import { ANY_PATH, type Outline, outlinesOfPath, outlinesOfRegExp } from '../accelerate/outline.ts'
import { StackIndex, watch } from '../accelerate/stack-index.ts'

export interface Layer {
  name?: string
  handle?: unknown
  route?: { path?: unknown }
  /** Express 4 */
  regexp?: unknown
  /** Express 5. Before 5.3 only a route keeps its path. */
  matchers?: unknown
  rawPath?: unknown
}

interface Req {
  url?: unknown
  /** What Express routes by, as long as it is of the present `url`. */
  _parsedUrl?: { _raw?: unknown; pathname?: unknown }
}

export interface Res {
  app?: unknown
  on?(event: string, listener: () => void): unknown
  listenerCount?(event: string, listener: () => void): number
}

export interface ExpressRouter {
  stack: Layer[]
  handle(req: Req, res: Res, next: unknown): unknown
}

/** A tracer's stand-in for a router can lead to its `handle` being wrapped twice. */
const IS_VIEW = Symbol.for('trieway.view')

export function isKnownLayer(layer: Layer): boolean {
  return layer?.regexp instanceof RegExp || Array.isArray(layer?.matchers)
}

/** `onMiddleware` is called before each layer that is no route and may run. */
export function indexRouter(
  router: ExpressRouter,
  onMiddleware: (layer: Layer, res: Res) => void,
): void {
  const index = new StackIndex(outlinesOf)
  wrap(router, 'handle', (handle, self, given) => {
    const { stack } = self
    const [req, res] = given
    const meet = (layer: Layer): unknown => layer && !layer.route && onMiddleware(layer, res)
    if (!Array.isArray(stack) || Reflect.get(stack, IS_VIEW)) return handle.apply(self, given)
    if (!index.refresh(stack)) {
      for (const layer of stack) meet(layer)
      return handle.apply(self, given)
    }
    // `handle` takes the stack as it starts, and reads it before it runs a layer. So the real one is
    // back by the time that any other code can look.
    const restore = (): void => {
      if (self.stack === view) self.stack = stack
    }
    const view = viewOf(stack, index, req, restore, meet)
    self.stack = view
    try {
      return handle.apply(self, given)
    } finally {
      restore()
    }
  })
}

/**
 * The stack as one request walks it, from the first layer on. Each layer is chosen when Express asks
 * for it, by the path as it is then. The last is never skipped, since Express leaves the router at
 * once after a layer that did not match, and only in a later turn if there is none left to try.
 */
function viewOf(
  stack: Layer[],
  index: StackIndex<Layer>,
  req: Req,
  onRead: () => void,
  meet: (layer: Layer) => unknown,
): Layer[] {
  let read = 0
  let skipped = 0
  let skip: ((from: number) => number) | undefined
  let skipsFor: unknown

  function next(): Layer {
    // Express has just parsed the URL. Reading its result leaves no room to differ about the path.
    const parsed = req._parsedUrl
    const path = parsed?._raw === req.url ? parsed?.pathname : undefined
    if (!skip || path !== skipsFor) skip = index.skipper(stack, path)
    skipsFor = path
    const from = read++ + skipped
    const at = Math.max(Math.min(skip(from), stack.length - 1), from)
    skipped += at - from
    meet(stack[at])
    return stack[at]
  }

  return new Proxy(stack, {
    get(_, key) {
      if (key === IS_VIEW) return true
      onRead()
      if (key === 'length') return stack.length - skipped
      if (key === `${read}`) return next()
      const member = Reflect.get(stack, key)
      return typeof member === 'function' ? member.bind(stack) : member
    },
  })
}

/** Layers of Express 5 whose matchers are no longer those of their path. */
const edited = new WeakSet<Layer>()

function outlinesOf(layer: Layer): Outline[] {
  if (!isKnownLayer(layer) || Object.hasOwn(layer, 'match')) return ANY_PATH
  watch(layer, 'regexp')
  watch(layer, 'matchers', () => edited.add(layer))
  if (layer.regexp) return outlinesOfRegExp(layer.regexp)
  const path = layer.rawPath ?? layer.route?.path
  return edited.has(layer) ? ANY_PATH : outlinesOfPath(path, !layer.route)
}
