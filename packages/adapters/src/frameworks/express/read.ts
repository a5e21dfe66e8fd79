/** Reads a router and those nested in it as one table, and gives an index to each that gains by one. */
import { debug } from '../accelerate/hook.ts'
import type { Outline } from '../accelerate/outline.ts'
import { type Reading, StackCopy } from '../accelerate/stack-copy.ts'
import { indexOf } from '../accelerate/stack-index.ts'
import {
  type ExpressRouter,
  isKnownRouter,
  isStockRouter,
  type Layer,
  outlinesOf,
} from './layers.ts'
import { canIndex, setIndex } from './view.ts'

/** In layers tried. Below this saving, an index measures slower than Express. */
const INDEX_COST = 40

/** An index slows the layers that it watches, so one that is skipped within a mount gains half as much. */
const NESTED_SHARE = 0.5

/** One router may be mounted in many places. Past this many paths, a mount stands for itself alone. */
const MOST_NESTED = 50_000

export interface Listener {
  /** For each layer that is no route, and no router. */
  onMiddleware(layer: Layer): void
  onChange(): void
}

export function readRouters(root: ExpressRouter, { onMiddleware, onChange }: Listener): StackCopy {
  /** A router that is still being read has nothing here, so one that holds itself is not looked into. */
  const known = new Map<ExpressRouter, StackCopy | undefined>()

  function readRouter(router: ExpressRouter, path: string): StackCopy | undefined {
    if (known.has(router)) return known.get(router)
    known.set(router, undefined)
    const readings = router.stack.map((layer) => readLayer(layer, router, path))
    const copy = new StackCopy(router.stack, readings)
    const title = path ? `The router at ${path}` : 'The outermost router'
    if (canIndex(router)) setIndex(router, indexOf(copy, { title, cost: INDEX_COST, onChange }))
    else
      debug(`${title}: Did not index it, since its handle() is not that of Express 4.11 or newer.`)
    known.set(router, copy)
    return copy
  }

  function readLayer(layer: Layer, parent: ExpressRouter, path: string): Reading {
    const own = outlinesOf(layer)
    const inner = layer.route ? undefined : layer.handle
    if (isKnownRouter(inner)) {
      const name = own[0]?.segments.map((text) => text ?? ':').join('/') ?? ''
      const copy = readRouter(inner, `${path.replace(/\/$/, '')}/${name}`)
      const mount = copy && readMount(layer, own, parent, copy)
      if (mount) return mount
    } else if (inner) onMiddleware(layer)
    return { own, reach: own, cost: 1 }
  }

  return readRouter(root, '') as StackCopy
}

/** A mount stands for the layers inside it, if entering and leaving it runs none of the user's code. */
function readMount(
  layer: Layer,
  own: Outline[],
  parent: ExpressRouter,
  inside: StackCopy,
): Reading | undefined {
  const router = layer.handle as ExpressRouter
  const { handle } = router
  const hasParameter = own.some(({ segments }) => segments.includes(null))
  const holds = (): boolean =>
    layer.handle === router &&
    router.handle === handle &&
    !(hasParameter && Object.keys(parent.params).length > 0) &&
    inside.equals(router.stack)
  const cost = inside.readings.reduce<number>((sum, inner) => sum + inner.cost * NESTED_SHARE, 1)
  const isPlain =
    own.every(({ rest }) => rest === 'segments') && isStockRouter(router) && canIndex(router)
  const outlines = inside.readings.flatMap(({ reach }) => reach)
  if (!isPlain || outlines.length * own.length > MOST_NESTED || !holds()) return undefined
  const reach = own.flatMap((mount) =>
    outlines.map(({ segments, rest }) => ({ segments: [...mount.segments, ...segments], rest })),
  )
  return { own, reach, cost, inside, holds }
}
