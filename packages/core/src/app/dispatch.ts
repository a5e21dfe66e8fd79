/**
 * Takes a request from the server to its chain, and the answer back.
 *
 *   pre ──> route ──> the next route that matches ──> … ──> not found
 *     └───> not found          any layer ──> reroute ──> a named route
 */
import type { Exchange } from '../http/exchange.ts'
import { isHost, type Target } from '../http/target.ts'
import type { Match, Miss, Route } from '../internal.ts'
import type { Chain } from './call.ts'
import { compose } from './compose.ts'
import { Context } from './context.ts'
import type { AppRoute, Callback, Definition } from './definition.ts'
import { isSettled, layersOfRoute, nextWithPres } from './guards/select.ts'
import { type Layer, Mount } from './mounts.ts'
import { after } from './next.ts'
import { sendAnswer, sendError, sendStatus, turnToError } from './respond.ts'
import { type Call, type Pipeline, RequestState, type Routing } from './state.ts'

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
  reroute(
    dispatcher: Dispatcher,
    state: RequestState,
    name: string,
    params: object,
  ): Promise<unknown>
  /** Wraps the chain of a route that has constraints. */
  negotiate(dispatcher: Dispatcher, route: Route<AppRoute>, chain: Chain): Chain
  /** Sends the reply for an error, in an app that has error handlers. */
  onError<Sent>(state: RequestState<Sent>, error: unknown): Promise<Sent> | undefined
  /** In an app that has after-hooks, the first starts each request, and the second wraps each layer. */
  watch(state: RequestState): void
  timeLayer(layer: Layer): Callback
}

/** What is kept of a route from its first request, until the app changes. */
interface FoldedRoute {
  readonly version: number
  readonly mount: Mount
  /** Unless they depend on the path. */
  readonly layers: Layer[] | undefined
  readonly chain: Chain
}

export class Dispatcher implements Pipeline {
  readonly root: Mount
  readonly logError: Callback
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
    this.logError = logError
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
    state.context = new Context(state)
    if (totals.afterHooks > 0) this.#features.watch(state)
    // Deno builds the target from Host, where `Host: h/admin` would choose the route.
    // Reading a header also keeps them all readable after the reply, which Bun and Deno need.
    if (!isHost(exchange.header('host') ?? '')) return sendStatus(state, 400)
    let answer: unknown
    try {
      answer = this.#start(state.routing, undefined)
    } catch (error) {
      return this.recover(state, error)
    }
    return (state.sending as Promise<Sent> | undefined) ?? this.send(state, answer)
  }

  readonly #route: Chain = (previous, caller) => {
    const { state, target } = previous
    const { router } = this.#app
    const { method } = state.exchange
    const match = router.find(method, target.raw, state.context)
    if (!match) {
      const miss = router.explainMiss(method, target.raw, state.context)
      return this.run(this.#features.notFound(this, miss, target, previous), caller)
    }
    const { mount, chain } = this.#fold(match.route, target)
    return chain(routingTo(match, mount, target, previous), caller)
  }

  readonly #passOn: Chain = (routing, caller) => this.#features.passOn(this, routing, caller)

  destinationOf(match: Match<AppRoute>, target: Target, previous: Routing): Destination {
    const { mount, layers = layersOfRoute(mount, match.route, target, false) } = this.#fold(
      match.route,
      target,
    )
    return { routing: routingTo(match, mount, target, previous), layers }
  }

  run({ routing, layers }: Destination, caller: Call | undefined): unknown {
    return this.#compose(layers, this.#passOn)(routing, caller)
  }

  reroute(state: RequestState, name: string, params: object): Promise<unknown> {
    return this.#features.reroute(this, state, name, params)
  }

  /** The `pre` of this mount, those of the later mounts that the path then lies under, and routing. */
  #fromPresOf(mount: Mount): Chain {
    const { pres, totals } = this.#app
    if (totals.pres === pres.length) return this.#compose(mount.pres, this.#route)
    return this.#compose(mount.pres, (routing, caller) => {
      const next = nextWithPres(this.root, routing.target, mount)
      return (next ? this.#fromPresOf(next) : this.#route)(routing, caller)
    })
  }

  #fold(route: Route<AppRoute>, target: Target): FoldedRoute {
    const { version } = this.#app
    const cached = route.value.cache as FoldedRoute | undefined
    if (cached?.version === version) return cached
    const mount = this.root.ownerOf(route)
    const layers = isSettled(mount, route) ? layersOfRoute(mount, route, target, true) : undefined
    let chain: Chain = layers
      ? this.#compose(layers, this.#passOn)
      : (routing, caller) =>
          this.run({ routing, layers: layersOfRoute(mount, route, routing.target, false) }, caller)
    if (route.constraints) chain = this.#features.negotiate(this, route, chain)
    const folded = { version, mount, layers, chain }
    route.value.cache = folded
    return folded
  }

  #compose(layers: Layer[], last: Chain): Chain {
    return compose(
      layers,
      last,
      this.#app.totals.afterHooks > 0 ? this.#features.timeLayer : undefined,
    )
  }

  send<Sent>(state: RequestState<Sent>, answer: unknown): Sent | Promise<Sent> {
    if (answer instanceof Promise) {
      const send = (value: unknown) => this.send(state, value)
      return after(answer, send, (error) => this.recover(state, error)) as Promise<Sent>
    }
    state.isAnswered = true
    // What runs from here on, such as a generator's body, is the code of whoever answered.
    state.call = state.answeredBy
    try {
      const sent = sendAnswer(state, answer)
      return sent instanceof Promise ? sent.catch((error) => this.recover(state, error)) : sent
    } catch (error) {
      return this.recover(state, error)
    }
  }

  recover<Sent>(state: RequestState<Sent>, error: unknown): Sent | Promise<Sent> {
    const { failure } = state
    state.isAnswered = true
    state.error = error
    if (failure && failure.error === error) state.call = failure.call
    const giveUp = (second: unknown): Sent | Promise<Sent> => {
      for (const each of [error, second]) state.log(each)
      return sendStatus(state, 500)
    }
    try {
      const handled = this.#app.totals.errorHandlers > 0 && this.#features.onError(state, error)
      const sent = handled || sendError(state, error, error, turnToError(state, error))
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
