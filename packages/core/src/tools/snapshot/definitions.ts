/** A router as plain data, and back. Every later release must be able to read this data. */

import { readSettings } from '../../engine/base/settings.ts'
import type { Route, RouterOptions } from '../../engine/base/types.ts'
import { GLOBSTAR, letGlobsGiveWay } from '../../engine/router/globstar.ts'
import { Router, tableOf } from '../../engine/router/router.ts'
import { withoutLabel } from '../../engine/table/compile-matcher.ts'
import type { Table } from '../../engine/table/table.ts'
import { type Definition, routeOf } from './format.ts'

export type Definitions = [options: RouterOptions, ...routes: Definition[]]

/** For `JSON.stringify`, which would write a RegExp and a typed array as objects of no use. */
export function storable(_key: string, value: unknown): unknown {
  if (value instanceof RegExp) return { source: value.source, flags: value.flags }
  return value instanceof Int32Array ? [...value] : value
}

export function definitionsOf({ settings, routes, givesWay }: Table<unknown>): Definitions {
  const defaults: Record<string, unknown> = readSettings({})
  // Without the defaults, so that a new option changes no snapshot.
  const options = Object.entries(settings).filter(([key, value]) => value !== defaults[key])
  const batches = new Map<number, number>()
  const definitions = [...routes].map(([route, serial]): Definition => {
    checkStorable(route)
    if (!batches.has(serial)) batches.set(serial, batches.size)
    const { method, pattern, value, name, where, constraints, matcher } = route
    const more = JSON.parse(JSON.stringify({ name, matcher, where, constraints }, storable))
    const definition: Definition = [batches.get(serial) as number, method, pattern, value]
    if (!givesWay && GLOBSTAR.test(pattern)) definition.push(more, true)
    else if (Object.keys(more).length > 0) definition.push(more)
    return definition
  })
  return [Object.fromEntries(options), ...definitions]
}

export function routerOf<T>([options, ...definitions]: Definitions): Router<T> {
  const router = new Router<T>(options)
  // A stored route opens with the meaning that it had, however it is spelt.
  const { settings } = tableOf(router)
  const { warnings } = settings
  Object.assign(settings, { warnings: 'off' })
  if (definitions.some((definition) => !definition[5] && GLOBSTAR.test(definition[2])))
    letGlobsGiveWay(router)
  let methods: string[] = []
  definitions.forEach((definition, index) => {
    const route = routeOf<T>(definition)
    const { method, pattern, value, name, where, constraints, matcher } = route
    methods.push(method)
    if (definitions[index + 1]?.[0] === definition[0]) return
    const group = matcher ? router.group(withoutLabel(route)) : router
    group.add(methods, matcher ?? pattern, value, definition[4] && { name, where, constraints })
    methods = []
  })
  Object.assign(settings, { warnings })
  // `replace` may have given the routes of one batch different values.
  router.routes.forEach((route, index) => {
    const value = definitions[index][3] as T
    if (route.value !== value) tableOf(router).replace(route, value)
  })
  return router
}

function checkStorable({
  method,
  pattern,
  value,
  constraints = {},
  matcher,
}: Route<unknown>): void {
  const custom = Object.keys(constraints).find((name) => typeof constraints[name] !== 'string')
  const fault =
    typeof matcher === 'function'
      ? 'a function decides it'
      : custom === undefined
        ? faultInJson(value, 'its value', [])
        : `its constraint "${custom}" is code`
  if (fault) throw new TypeError(`${method} ${pattern} cannot be stored: ${fault}.`)
}

/** Says what would not come back from JSON as it is, if anything. */
function faultInJson(value: unknown, path: string, parents: unknown[]): string | undefined {
  const isNumber = Number.isFinite(value) && !Object.is(value, -0)
  if (isNumber || value === null || typeof value === 'string' || typeof value === 'boolean')
    return undefined
  if (parents.includes(value)) return `${path} holds itself`
  const prototype = typeof value === 'object' && Object.getPrototypeOf(value)
  const isList = Array.isArray(value)
  // Compared so that an object of another realm counts as plain.
  const isPlain =
    isList || prototype === null || (prototype && Object.getPrototypeOf(prototype) === null)
  const keys = isPlain ? Object.keys(isList ? [...value] : (value as object)) : []
  if (!isPlain || Reflect.ownKeys(value as object).length !== keys.length + Number(isList)) {
    return `${path} is not JSON`
  }
  for (const key of keys) {
    const inner = isList ? `${path}[${key}]` : `${path}.${key}`
    const fault = faultInJson((value as Record<string, unknown>)[key], inner, [...parents, value])
    if (fault) return fault
  }
  return undefined
}
