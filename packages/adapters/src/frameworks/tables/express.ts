/** Reads an app of Express, through its routers and mounted apps. */
import type { Params } from '@trieway/core'
import { alternativesIn, outlinesOfRegExp } from '../accelerate/outline.ts'
import { hasStockClass } from '../accelerate/stack-copy.ts'
import {
  type ExpressRouter,
  isApp,
  isKnownRouter,
  isStockMatcher,
  type Layer,
  type Matcher,
  routerIfMade,
} from '../express/layers.ts'
import { controllerOf, placeOf } from './places.ts'
import type { Recorder } from './recorder.ts'
import { ANY_TEXT, type Handler, methodsOf, type Row, takesNoNext } from './rows.ts'

/** A layer, with what was read of its path. */
interface Step {
  readonly layer: Layer
  readonly regExps: RegExp[]
  readonly pattern: string
  readonly doubt: string | undefined
  /** Whether code may turn a request away from it on purpose, or might at all, before a handler runs. */
  readonly gate: 'by design' | 'perhaps' | undefined
}

const ALL_PATHS = /^(?=\/|$)/

export function rowsOfExpress(app: unknown, recorder: Recorder): Row[] {
  function rowsIn(router: unknown, mounts: Step[]): Row[] {
    if (!isKnownRouter(router)) return []
    let mayLeave = false
    return router.stack.flatMap((layer) => {
      if (mounts.some((mount) => mount.layer === layer)) return []
      const inner = layer.route ? undefined : (recorder.mountedAppOf(layer) ?? layer.handle)
      const child = isApp(inner) ? routerIfMade(inner) : inner
      mayLeave ||= (layer.route?.stack ?? [layer]).some(({ handle }) => says(handle, 'router'))
      return stepsOf(layer, router, mayLeave).flatMap((step) => {
        const steps = [...mounts, step]
        if (layer.route) return routeRows(steps, layer.route.stack)
        return isApp(inner) || isKnownRouter(child) ? rowsIn(child, steps) : middlewareRow(steps)
      })
    })
  }
  const rows = rowsIn(isApp(app) ? routerIfMade(app) : app, [])
  // NestJS adds its middleware as routes too. Its own routes are those of controllers.
  if (!rows.some((row) => 'isController' in row)) return rows
  return rows.map((row) =>
    'isController' in row || row.passes === 'never'
      ? row
      : { ...row, passes: 'always', isMiddleware: true },
  )
}

/** Whether its source has this word as a string, as in `next('route')`. */
function says(handler: unknown, word: string): boolean {
  return new RegExp(`\\(\\s*['"\`]${word}['"\`]\\s*\\)`).test(String(handler))
}

/** One for each path of the layer, where those can be told apart. */
function stepsOf(layer: Layer, router: ExpressRouter, mayLeave: boolean): Step[] {
  const found = layer.regexp
    ? [layer.regexp]
    : layer.slash
      ? [ALL_PATHS]
      : layer.matchers?.map(regExpOf)
  const isStock = hasStockClass(layer) && found?.every((one) => one instanceof RegExp)
  const regExps = isStock ? (found as RegExp[]) : [ANY_TEXT]
  const isWhole = regExps.flatMap(outlinesOfRegExp).every(({ rest }) => rest === 'segments')
  const doubt = !isStock
    ? 'a matcher on its way is not that of Express'
    : layer.route || isWhole
      ? undefined
      : 'it is mounted on more than words and parameters'
  const paths = [layer.rawPath ?? layer.route?.path].flat()
  // Express 4 joins the RegExps of a list of paths.
  const each =
    regExps.length > 1 || paths.length === 1
      ? regExps
      : alternativesIn(regExps[0].source)?.map((source) => new RegExp(source, regExps[0].flags))
  const groups = each?.length === paths.length ? each.map((one) => [one]) : [regExps]
  return groups.map((group, at) => {
    const written = groups.length === paths.length ? paths[at] : paths.join('|')
    const pattern = typeof written === 'string' && written ? written : spell(layer, group)
    const callbacks = Object.entries(router.params).flatMap(([name, list]) =>
      new RegExp(`[:*<]"?${name.replace(/\W/g, '.')}\\b`).test(pattern) ? list : [],
    )
    const isGated = mayLeave || callbacks.some((callback) => says(callback, 'route'))
    return {
      layer,
      regExps: group,
      pattern,
      doubt,
      gate: isGated ? 'by design' : callbacks.length > 0 ? 'perhaps' : undefined,
    }
  })
}

/** Express 5 keeps it in a closure. The patch leaves V8's regexes slower, which only a server would mind. */
function regExpOf(matcher: Matcher): RegExp | undefined {
  if (!isStockMatcher(matcher)) return undefined
  const { exec } = RegExp.prototype
  let found: RegExp | undefined
  RegExp.prototype.exec = function (this: RegExp) {
    found = this
    return null
  }
  try {
    matcher('')
  } finally {
    RegExp.prototype.exec = exec
  }
  return found
}

/** Before Express 5.3, a middleware does not keep its path. */
function spell(layer: Layer, regExps: RegExp[]): string {
  const spellings = regExps.flatMap((regExp) =>
    outlinesOfRegExp(regExp).map(({ segments, rest }) => {
      if (rest !== 'segments' || layer.route) return `/<${regExp}>`
      const sample = segments.map((text) => `/${text ?? 1}`).join('')
      const names = Object.keys(matchThrough([layer], sample || '/') ?? {})
      return segments.map((text) => `/${text ?? `:${names.shift() ?? 'value'}`}`).join('')
    }),
  )
  return [...new Set(spellings)].join('|')
}

/** What `Router#handle` does with each layer in turn. Throws for a bad escape. */
function matchThrough(layers: Layer[], path: string): Params | undefined {
  const params: Params = {}
  let rest = path
  for (const layer of layers) {
    const result = layer.match(rest)
    if (!result) return undefined
    // Until Express 5.3, the layer holds the result.
    const found = (result === true ? layer : result) as { path: string; params: Params }
    Object.assign(params, found.params)
    if (layer.route) break
    if (!rest.startsWith(found.path) || !/^(?:\/|$)/.test(rest.slice(found.path.length)))
      return undefined
    rest = rest.slice(found.path.length) || '/'
  }
  return params
}

function pathOf(steps: Step[]): Pick<Row, 'pattern' | 'steps' | 'doubt' | 'match'> {
  const layers = steps.map(({ layer }) => layer)
  const pattern = steps.reduce(
    (head, { pattern }) =>
      head && pattern === '/'
        ? head
        : head.replace(/\/$/, '') + (head && /^[^/{]/.test(pattern) ? '/' : '') + pattern,
    '',
  )
  return {
    pattern: pattern || '/',
    steps: steps.map(({ regExps }) => regExps),
    doubt: steps.find(({ doubt }) => doubt)?.doubt,
    match: (_, path) => matchThrough(layers, path),
  }
}

function passesOf(steps: Step[], first: Handler): Row['passes'] {
  if (steps.some(({ gate }) => gate === 'by design')) return 'by design'
  return steps.every(({ gate }) => !gate) && takesNoNext(first, 2) ? 'never' : 'perhaps'
}

function middlewareRow(steps: Step[]): Row[] {
  const { layer } = steps[steps.length - 1]
  const handler = layer.handle as Handler
  // An error handler, or one of the two that Express 4 adds.
  if (handler.length > 3 || /^(?:query|expressInit)$/.test(layer.name ?? '')) return []
  const passes = passesOf(steps, handler) === 'never' ? 'never' : 'always'
  const path = pathOf(steps)
  const pattern = `${path.pattern.replace(/\/$/, '')}/*`
  return [
    {
      ...path,
      pattern,
      method: '*',
      passes,
      isMiddleware: true,
      names: [handler.name],
      place: placeOf(layer),
    },
  ]
}

/** A row for each method, and last one for any other. */
function routeRows(steps: Step[], stack: Layer[]): Row[] {
  const layers = stack.filter(({ handle }) => (handle as Handler).length < 4)
  const named = [...new Set(layers.flatMap(({ method }) => method ?? []))].sort(
    (a, b) => Number(b === 'head') - Number(a === 'head'),
  )
  const methods = methodsOf(named)
  // In `route().all(guard).get(handler)`, the guard is no route of its own.
  if (layers.at(-1)?.method === undefined && layers.length > 0 && methods[0] !== '*')
    methods.push('*')
  return methods.map((method) => {
    const name = method === '*' ? named.length >= 20 && named[0] : method.toLowerCase()
    const own = layers.filter((layer) => !layer.method || layer.method === name)
    const handlers = own.map(({ handle }) => handle as Handler)
    const controller = controllerOf(handlers[0])
    return {
      ...pathOf(steps),
      method,
      // Any handler before the last may call next('route').
      passes: passesOf(steps, handlers[0]),
      isMiddleware: false,
      source: own[own.length - 1],
      names: handlers.map((handler) => handler.name),
      place: placeOf(own[own.length - 1]),
      ...(controller && { ...controller, isController: true }),
    }
  })
}
