/**
 * Takes a request from the server to its chain, and the answer back.
 *
 *   pre ──> route ──> the next route that matches ──> … ──> not found
 *     └───> not found          any layer ──> reroute ──> a named route
 */

import type { Match, Miss, Route } from '../engine/internal.ts'
import { type Call, type Chain, hookContext } from './call.ts'
import { compose } from './compose.ts'
import type { AppRoute, Callback, Definition } from './definition.ts'
import { isFromStranger, needsNoPreflight, refuseStranger } from './guards/origins.ts'
import { layersOfRoute, nextWithPres, usualLayers, withCaptures } from './guards/select.ts'
import { climbs } from './guards/values.ts'
import type { Exchange } from './http/exchange.ts'
import { isHost, type Target } from './http/target.ts'
import { type Layer, Mount } from './mounts.ts'
import { after } from './next.ts'
import { sendAnswer, sendError, sendStatus, turnToError } from './respond.ts'
import { type Pipeline, RequestState, type Routing } from './state.ts'

/** Where a request goes next, for the ways that are too rare to be folded ahead. */
export interface Destination {
  readonly routing: Routing
  readonly layers: Layer[]
}

/** What features/ adds. Each runs only for an app, a route or a request that uses it. */
export interface Features {
  notFound(dispatcher: Dispatcher, miss: Miss, target: Target, previous: Routing): Destination
  /** What `next` does in a route's last handler. */
  passOn(dispatcher: Dispatcher, routing: Routing, caller: Call | undefined): unknown
  reroute(dispatcher: Dispatcher, call: Call, name: string, params: object): Promise<unknown>
  /** Wraps the chain of a route that has constraints. */
  negotiate(dispatcher: Dispatcher, route: Route<AppRoute>, chain: Chain): Chain
  /** Sends the reply for an error, in an app that has error handlers. */
  onError<Sent>(state: RequestState<Sent>, error: unknown): Promise<Sent> | undefined
  /** Starts each request of an app that has after-hooks. */
  watch(state: RequestState): void
}

/** What is kept of a route from its first request, until the app changes. */
interface FoldedRoute {
  readonly version: number
  readonly mount: Mount
  readonly chain: Chain
}

const BAD_VALUE: Miss = { status: 400 }

export class Dispatcher implements Pipeline {
  readonly root: Mount
  readonly #logError: Callback
  readonly trustProxy: number
  readonly #app: Definition
  readonly #features: Features
  /** The `pre` middleware and then routing, as they were at a version. */
  #start: Chain | undefined
  #version = 0

  constructor(app: Definition, features: Features, logError: Callback) {
    this.#app = app
    this.#features = features
    this.root = new Mount(app)
    this.#logError = logError
    this.trustProxy = app.options.trustProxy ?? 0
  }

  /** Gives what `exchange.send` gave. It never throws, and makes no promise unless a layer does. */
  handle<Sent>(exchange: Exchange<Sent>): Sent | Promise<Sent> {
    const { version, totals } = this.#app
    if (!this.#start || this.#version !== version) {
      this.#start = this.#fromPresOf(this.root)
      this.#version = version
    }
    const state = new RequestState(exchange, this, this.root)
    if (totals.afterHooks > 0) this.#features.watch(state)
    // Deno builds the target from Host, where `Host: h/admin` would choose the route.
    // Reading a header also keeps them all readable after the reply, which Bun and Deno need.
    if (!isHost(exchange.header('host') ?? '')) return sendStatus(state, 400)
    let answer: unknown
    try {
      answer = this.#start(state.draft.routing, undefined)
    } catch (error) {
      return this.recover(state, error)
    }
    return (state.sending as Promise<Sent> | undefined) ?? this.send(state, answer)
  }

  readonly #route: Chain = (previous, caller) => {
    const { state, target } = previous
    const { router, totals } = this.#app
    const { method } = state.exchange
    const c = caller ?? (totals.tested > 0 ? hookContext(this.root, state.draft) : undefined)
    const match = router.find(method, target.raw, c)
    if (!match || climbs(match.params, target)) {
      const miss = match ? BAD_VALUE : router.explainMiss(method, target.raw, c)
      return this.run(this.#features.notFound(this, miss, target, previous), caller)
    }
    const { mount, chain } = this.#fold(match.route)
    return chain(routingTo(match, mount, target, previous), caller)
  }

  readonly #passOn: Chain = (routing, caller) => this.#features.passOn(this, routing, caller)

  destinationOf(match: Match<AppRoute>, target: Target, previous: Routing): Destination {
    if (climbs(match.params, target))
      return this.#features.notFound(this, BAD_VALUE, target, previous)
    const mount = this.root.ownerOf(match.route)
    const layers = layersOfRoute(mount, match, target)
    return { routing: routingTo(match, mount, target, previous), layers }
  }

  run({ routing, layers }: Destination, caller: Call | undefined): unknown {
    if (!this.#mustRefuse(routing)) return compose(layers, this.#passOn)(routing, caller)
    // CORS and logs see the refusal. But on a miss, `use` may be what does the work, as an Express app does.
    const uses = routing.match ? layers.filter(({ phase }) => phase === 'use') : []
    const refusal = (routing.mounts.at(-1) as Mount).layer(refuseStranger, 'route')
    return compose([...uses, refusal], this.#passOn)(routing, caller)
  }

  logError(error: unknown, { draft }: RequestState): unknown {
    return this.#logError(error, hookContext(this.root, draft))
  }

  reroute(call: Call, name: string, params: object): Promise<unknown> {
    return this.#features.reroute(this, call, name, params)
  }

  /** The `pre` of this mount, those of the later mounts that the path then lies under, and routing. */
  #fromPresOf(mount: Mount): Chain {
    const { pres, totals } = this.#app
    if (totals.pres === pres.length) return compose(mount.pres, this.#route)
    const later: Chain = (routing, caller) => {
      const next = nextWithPres(this.root, routing.target, mount)
      return (next ? this.#fromPresOf(next) : this.#route)(routing, caller)
    }
    if (mount === this.root) return compose(mount.pres, later)
    // Each may move the target from under the mount.
    return mount.pres.reduceRight(
      (rest: Chain, layer): Chain =>
        (routing, caller) =>
          compose(withCaptures([layer], [routing.target]), rest)(routing, caller),
      later,
    )
  }

  #fold(route: Route<AppRoute>): FoldedRoute {
    const { version } = this.#app
    const cached = route.value.cache as FoldedRoute | undefined
    if (cached?.version === version) return cached
    const mount = this.root.ownerOf(route)
    const { layers, isUsual } = usualLayers(mount, route)
    const usual = compose(layers, this.#passOn)
    let chain: Chain = (routing, caller) => {
      if ((!isUsual || isUsual(routing.target)) && !this.#mustRefuse(routing))
        return usual(routing, caller)
      const layers = layersOfRoute(mount, routing.match as Match<AppRoute>, routing.target)
      return this.run({ routing, layers }, caller)
    }
    if (route.constraints) chain = this.#features.negotiate(this, route, chain)
    const folded = { version, mount, chain }
    route.value.cache = folded
    return folded
  }

  #mustRefuse({ state, match, mounts }: Routing): boolean {
    if (!needsNoPreflight(state.exchange)) return false
    const origins = match?.route.value.origins ?? mounts[mounts.length - 1].origins
    return isFromStranger(state.exchange, origins, this.trustProxy)
  }

  send<Sent>(state: RequestState<Sent>, answer: unknown): Sent | Promise<Sent> {
    if (answer instanceof Promise) {
      const send = (value: unknown) => this.send(state, value)
      return after(answer, send, (error) => this.recover(state, error)) as Promise<Sent>
    }
    try {
      const sent = sendAnswer(state, answer)
      return sent instanceof Promise ? sent.catch((error) => this.recover(state, error)) : sent
    } catch (error) {
      return this.recover(state, error)
    }
  }

  recover<Sent>(state: RequestState<Sent>, error: unknown): Sent | Promise<Sent> {
    state.error = error
    const giveUp = (second: unknown): Sent | Promise<Sent> => {
      for (const each of [error, second]) state.log(each)
      return sendStatus(state, 500)
    }
    try {
      const handled = this.#app.totals.errorHandlers > 0 && this.#features.onError(state, error)
      const sent = handled || sendError(state, error, error, turnToError(state.draft, error))
      return sent instanceof Promise ? sent.catch(giveUp) : sent
    } catch (second) {
      return giveUp(second)
    }
  }
}

function routingTo(
  match: Match<AppRoute>,
  mount: Mount,
  target: Target,
  previous: Routing,
): Routing {
  const { state } = previous
  return { state, target, match, params: match.params, mounts: mount.lineage, previous }
}
