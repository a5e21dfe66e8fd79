import assert from 'node:assert'
import isEqual from 'fast-deep-equal'
import querystring from 'fast-querystring'
import { checkMethod, checkPath, HTTP_METHODS, optionalFunction } from './arguments.ts'
import { Constrainer } from './constrainer.ts'
import { type PrintOptions, printRoutes } from './print.ts'
import { type Rules, readRules } from './rules.ts'
import { formsOf, readShape } from './shape.ts'
import { Table } from './table.ts'
import { applySlashRules, endOfPath, readablePath, withoutOrigin } from './target.ts'
import type {
  Constraints,
  Done,
  Found,
  Handler,
  Options,
  Refusal,
  Request,
  Response,
  Route,
  Strategy,
} from './types.ts'

type Methods = string | readonly string[]
type Definition =
  [handler: Handler, store?: unknown] | [opts: Route['opts'], handler: Handler, store?: unknown]

const SLASH = 0x2f

/** find-my-way's router. The public fields are those that frameworks read or replace. */
export class DropIn {
  routes: Route[] = []
  defaultRoute: Options['defaultRoute'] | null
  onBadUrl: Refusal | null
  onMaxParamLength: Refusal | null
  querystringParser: (query: string) => unknown
  buildPrettyMeta: (route?: Route) => object
  readonly constrainer = new Constrainer()
  readonly #rules: Rules
  /** Whether an option can make the path something other than the engine would read. */
  readonly #editsPath: boolean
  #table: Table

  constructor(options: Options) {
    const { defaultRoute, onBadUrl, querystringParser, buildPrettyMeta } = options
    this.defaultRoute = optionalFunction(defaultRoute, 'The default route must be a function')
    this.onBadUrl = optionalFunction(onBadUrl, 'The bad url handler must be a function')
    this.onMaxParamLength = options.onMaxParamLength || null
    this.querystringParser =
      optionalFunction(querystringParser, 'querystringParser must be a function') ?? parseQuery
    this.buildPrettyMeta =
      optionalFunction(buildPrettyMeta, 'buildPrettyMeta must be a function') ?? copyStore
    const rules = readRules(options)
    this.#rules = rules
    this.#editsPath =
      rules.ignoreTrailingSlash || rules.ignoreDuplicateSlashes || rules.useSemicolonDelimiter
    this.#table = new Table(rules, this.constrainer)
    // Callers can read the options back, as `router.maxParamLength`.
    Object.assign(this, rules)
    for (const strategy of Object.values(options.constraints ?? {})) this.constrainer.add(strategy)
  }

  on(methods: Methods, path: string, ...definition: Definition): void {
    const [opts, handler, store] = (
      typeof definition[0] === 'function' ? [{}, ...definition] : definition
    ) as [Route['opts'], Handler, unknown]
    checkPath(path)
    assert(typeof handler === 'function', 'Handler should be a function')
    const { constraints = {} } = opts
    assert(typeof constraints === 'object' && constraints, 'Constraints should be an object')
    for (const form of this.#formsOf(path)) {
      const shape = readShape(form, this.#rules)
      for (const method of [methods].flat()) {
        checkMethod(method)
        this.constrainer.admit(constraints)
        const params = shape.dynamicParts.flatMap((dynamicPart) => dynamicPart.names)
        const route = { method, path: form, pattern: shape.pattern, params, opts, handler, store }
        this.#table.add(route, shape)
        this.routes.push(route)
      }
    }
  }

  off(methods: Methods, path: string, constraints?: Constraints): void {
    checkPath(path)
    const isObject = typeof constraints === 'object' && constraints && !Array.isArray(constraints)
    assert(isObject || constraints === undefined, 'Constraints should be an object or undefined.')
    const forms = this.#formsOf(path)
    const listed = [methods].flat()
    listed.forEach(checkMethod)
    for (const entry of this.#table.entries.keys()) {
      if (!listed.includes(entry.route.method) || !forms.includes(entry.route.path)) continue
      if (!constraints || isEqual(entry.constraints, { ...constraints })) this.#table.remove(entry)
    }
    this.routes = Array.from(this.#table.entries.keys(), (entry) => entry.route)
  }

  #formsOf(path: string): string[] {
    return formsOf(path).map((form) => applySlashRules(form, this.#rules))
  }

  reset(): void {
    this.#table = new Table(this.#rules, this.constrainer)
    this.routes = []
  }

  findRoute(
    method: string,
    path: string,
    constraints: Constraints = {},
  ): Pick<Route, 'handler' | 'store' | 'params'> | null {
    const shape = readShape(applySlashRules(path, this.#rules), this.#rules)
    const route = this.#table.entryFor(method, shape, constraints)?.route
    return route ? { handler: route.handler, store: route.store, params: route.params } : null
  }

  hasRoute(method: string, path: string, constraints?: Constraints): boolean {
    return this.findRoute(method, path, constraints) !== null
  }

  lookup(req: Request, res: Response, ctx?: unknown, done?: Done): unknown {
    if (typeof ctx === 'function') return this.#lookupLater(req, res, undefined, ctx as Done)
    if (done !== undefined) return this.#lookupLater(req, res, ctx, done)
    const derived = this.constrainer.derive(req, ctx)
    return this.callHandler(this.find(req.method, req.url, derived), req, res, ctx)
  }

  #lookupLater(req: Request, res: Response, ctx: unknown, done: Done): void {
    this.constrainer.deriveAll(req, ctx, done, (derived) => {
      let result: unknown
      try {
        result = this.callHandler(this.find(req.method, req.url, derived), req, res, ctx)
      } catch (error) {
        done(error)
        return
      }
      done(null, result)
    })
  }

  callHandler(found: Found | null, req: Request, res: Response, ctx?: unknown): unknown {
    if (found !== null) {
      const { handler, params, store, searchParams } = found
      return handler.call(ctx === undefined ? found : ctx, req, res, params, store, searchParams)
    }
    if (this.defaultRoute) return this.defaultRoute.call(ctx === undefined ? this : ctx, req, res)
    res.statusCode = 404
    res.end()
    return undefined
  }

  find(method: string, url: string, derived?: Constraints): Found | null {
    if (url.charCodeAt(0) !== SLASH) return this.#findWithoutSlash(method, url, derived)
    const end = endOfPath(url, this.#rules.useSemicolonDelimiter)
    const target = this.#editsPath ? applySlashRules(url.slice(0, end), this.#rules) : url
    const found = this.#table.match(method, target, end, derived)
    if (found === null) return this.#explainMiss(method, url, end)
    found.searchParams = this.querystringParser(end < url.length ? url.slice(end + 1) : '')
    return found
  }

  #findWithoutSlash(method: string, url: string, derived?: Constraints): Found | null {
    if (!this.#table.hasMethod(method)) return null
    if (url !== '*') {
      const target = withoutOrigin(url)
      return target ? this.find(method, target, derived) : refusal(this.onBadUrl, url)
    }
    const found = this.#table.matchAsterisk(method, derived)
    if (found === undefined) return this.find(method, '/', derived)
    return found && { ...found, searchParams: this.querystringParser('') }
  }

  #explainMiss(method: string, url: string, end: number): Found | null {
    if (!(this.onBadUrl || this.onMaxParamLength) || !this.#table.hasMethod(method)) return null
    const path = applySlashRules(url.slice(0, end), this.#rules)
    const readable = path.includes('%') ? readablePath(path) : path
    if (readable === undefined) return refusal(this.onBadUrl, url)
    const overlong = this.onMaxParamLength && this.#table.meetsOverlongValue(method, path)
    return overlong ? refusal(this.onMaxParamLength, readable) : null
  }

  addConstraintStrategy(strategy: Strategy): void {
    this.constrainer.add(strategy)
  }

  hasConstraintStrategy(name: string): boolean {
    return this.constrainer.has(name)
  }

  compile(): this {
    this.#table.putInOrder()
    return this
  }

  prettyPrint(options: PrintOptions = {}): string {
    return printRoutes([...this.#table.entries.keys()], options, this.buildPrettyMeta)
  }
}

for (const methods of [...HTTP_METHODS, HTTP_METHODS]) {
  const name = typeof methods === 'string' ? methods.toLowerCase() : 'all'
  Object.assign(DropIn.prototype, {
    [name](this: DropIn, path: string, ...definition: Definition): void {
      this.on(methods, path, ...definition)
    },
  })
}

function refusal(refuse: Refusal | null, path: string): Found | null {
  return refuse && { handler: (req, res) => refuse(path, req, res), params: {}, store: null }
}

function parseQuery(query: string): unknown {
  return query === '' ? {} : querystring.parse(query)
}

function copyStore(route?: Route): object {
  return { ...(route?.store as object) }
}
