/** Which middleware a request meets: before routing, for a route, and for a miss. */

import {
  encodePath,
  fillForm,
  type Match,
  type Miss,
  type Params,
  planRoute,
  type Route,
  type Segment,
  segmentsOf,
} from '../../engine/internal.ts'
import type { AppRoute } from '../definition.ts'
import type { Exchange } from '../http/exchange.ts'
import { Target } from '../http/target.ts'
import type { Layer, Mount } from '../mounts.ts'
import type { Covers } from './prefix-index.ts'

/** This mount, and all within it whose prefix the path lies under: outer before inner, and then in the order added. */
export function mountsOver(mount: Mount, target: Target, covers?: Covers): Mount[] {
  const inner = mount.inner.find(target, covers)
  return [mount, ...inner.flatMap((child) => mountsOver(child, target, covers))]
}

/** The mount whose `pre` is due after that of `last`. Each may have changed the target. */
export function nextWithPres(root: Mount, target: Target, last: Mount): Mount | undefined {
  return mountsOver(root, target).find(
    (mount) => mount.app.pres.length > 0 && comesAfter(mount, last),
  )
}

function comesAfter({ lineage }: Mount, other: Mount): boolean {
  const fork = lineage.findIndex((mount, at) => mount !== other.lineage[at])
  return fork >= 0 && lineage[fork].position > (other.lineage[fork]?.position ?? -1)
}

/**
 * The layers that every path of a route meets. If some paths may meet more, `isUsual` is a quick test
 * for those that do not.
 */
export function usualLayers(
  owner: Mount,
  route: Route<AppRoute>,
): { layers: Layer[]; isUsual?: (target: Target) => boolean } {
  const indexes = owner.lineage.map(({ uses }) => uses)
  const forms = indexes.some(({ hasPrefixes }) => hasPrefixes) ? formsOf(owner, route) : []
  const uses = indexes.flatMap((index) => index.spelledBy(forms))
  const layers = [...uses, ...handlersOf(owner, route)]
  const sure = uses.filter(({ prefix, mount }) => prefix !== mount.prefix).length
  const meetsMore = (form: Segment[]): boolean =>
    indexes.reduce((sum, index) => sum + index.countOverForm(form, sure + 1), 0) > sure
  // The first form has all optional parts. What covers another also covers the paths that add to it.
  if (forms.slice(1).some(meetsMore)) return { layers, isUsual: () => false }
  if (!forms.some(meetsMore)) return { layers }
  function isUsual(target: Target): boolean {
    let count = 0
    for (const index of indexes) count += index.countOver(target)
    return count === sure
  }
  return { layers, isUsual }
}

/** The `use` of a route's own app and of those around it, and then its handlers. */
export function layersOfRoute(
  owner: Mount,
  match: Pick<Match<AppRoute>, 'route' | 'params'>,
  target: Target,
): Layer[] {
  const targets = [target, ...shorterTargets(owner, match, target)]
  const uses = owner.lineage.flatMap(({ uses }) => uses.candidatesFor(...targets))
  return [...withCaptures(uses, targets, match.params), ...handlersOf(owner, match.route)]
}

/**
 * Those whose prefix covers one of the targets, each with what it captures. `routed` is given for a
 * route, which has matched the prefixes of its own mounts already.
 */
export function withCaptures(layers: Layer[], targets: Target[], routed?: Params): Layer[] {
  return layers.flatMap((layer) => {
    const { prefix, mount } = layer
    if (routed && prefix === mount.prefix) return layer
    const captured = prefix.match(targets, routed)?.params
    return !captured ? [] : prefix.names.length > 0 ? { ...layer, captured } : layer
  })
}

function handlersOf(owner: Mount, route: Route<AppRoute>): Layer[] {
  return route.value.handlers.map((handler) => owner.layer(handler, 'route'))
}

/** Of the routes that have optional parts, whose forms a request may need. */
const plans = new WeakMap<Route<AppRoute>, ReturnType<typeof planRoute>>()

/** A RegExp or a function may match any path. */
function planOf(owner: Mount, route: Route<AppRoute>): ReturnType<typeof planRoute> {
  const plan =
    plans.get(route) ??
    planRoute(route.matcher ? '*' : route.pattern, owner.lineage[0].app.settings)
  if (plan.forms.length > 1) plans.set(route, plan)
  return plan
}

function formsOf(owner: Mount, route: Route<AppRoute>): Segment[][] {
  const { forms, checks } = planOf(owner, route)
  return forms.map((form) => segmentsOf(form, checks))
}

/**
 * The target without some of its route's optional parts. One route answers `/products` and
 * `/products.json`, so a guard on the first must not be idle on the second.
 */
function shorterTargets(
  owner: Mount,
  { route, params }: Pick<Match<AppRoute>, 'route' | 'params'>,
  target: Target,
): Target[] {
  if (route.matcher || !/[{?]/.test(route.pattern)) return []
  const path = target.path.toLowerCase()
  return planOf(owner, route).forms.flatMap((form) => {
    if (!form.parameters.every(({ name }) => Object.hasOwn(params, name))) return []
    const raw = fillForm(form, ({ name, kind }) =>
      encodePath(params[name]).replaceAll('/', kind === 'param' ? '%2F' : '/'),
    )
    const shorter = new Target(raw, owner.lineage[0].app.settings)
    return shorter.key !== undefined && isShorter(shorter.path.toLowerCase(), path) ? shorter : []
  })
}

/** Whether leaving out characters of `whole` can give `part`. A slash may be escaped in one of them. */
function isShorter(part: string, whole: string): boolean {
  const [few, all] = [part, whole].map((path) => path.replaceAll('%2f', '/'))
  let at = 0
  for (let index = 0; index < all.length; index++) if (all[index] === few[at]) at++
  return at === few.length && few.length < all.length
}

/**
 * The `use` over a path, of the apps that were mounted before a layer was added. A route that spells
 * out an app's prefix is meant to stand beside that app, and meets none of them.
 */
export function usesMountedBefore(layer: Layer, target: Target, route?: Route<AppRoute>): Layer[] {
  const { lineage } = layer.mount
  const forms = route && formsOf(layer.mount, route)
  const earlier = mountsOver(lineage[0], target).filter((mount) => {
    const fork = mount.lineage.findIndex((outer, at) => outer !== lineage[at])
    if (fork < 0 || (forms && mount.prefix.isSpelledBy(forms))) return false
    return mount.lineage[fork].position < (lineage[fork]?.position ?? layer.mountsBefore)
  })
  return withCaptures(
    earlier.flatMap(({ uses }) => uses.candidatesFor(target)),
    [target],
  )
}

/**
 * The apps whose prefix the path lies under. A path that has a route for another method is its
 * owner's, so apps beside that one are left out: their guards must not answer its preflights.
 */
export function mountsOfMiss(
  root: Mount,
  miss: Miss,
  target: Target,
  exchange: Exchange,
  c: unknown,
): Mount[] {
  const covering = mountsOver(root, target)
  if (miss.status !== 405 || covering.length === 1) return covering
  const ownerFor = (method: string): Mount[] => {
    const route = root.app.router.find(method, target.raw, c)?.route
    return route ? [root.ownerOf(route)] : []
  }
  const announced =
    exchange.method === 'OPTIONS' && exchange.header('access-control-request-method')
  const own = announced ? ownerFor(announced) : []
  const owners = own.length > 0 ? own : miss.allow.flatMap(ownerFor)
  const isBelow = (mount: Mount): boolean =>
    owners.every(({ prefix }) => mount.prefix.depth > prefix.depth)
  // An app is never reached but through those around it.
  const reached = [root, ...owners, ...covering.filter(isBelow)].flatMap(({ lineage }) => lineage)
  return covering.filter((mount) => reached.includes(mount))
}
