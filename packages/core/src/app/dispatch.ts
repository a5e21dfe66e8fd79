/**
 * Takes a request from the server to its chain, and the answer back.
 *
 *   pre ──> route ──> the next route that matches ──> … ──> not found
 *     └───> not found          any layer ──> reroute ──> a named route
 */
import type { Exchange } from '../http/exchange.ts'
import { isHost, type Target } from '../http/target.ts'
import type { Match, Miss, Route } from '../internal.ts'
import { type Chain, compose } from './compose.ts'
import { Context } from './context.ts'
import type { AppRoute, Callback, Definition } from './definition.ts'
import { type Layer, Mount } from './mounts.ts'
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

/** The app and all within it, as they were at one version. */
interface Layout {
  readonly version: number
  readonly root: Mount
  readonly hasAfterHooks: boolean
  readonly hasErrorHandlers: boolean
  /** The `pre` middleware, and then routing. */
  readonly chain: Chain
}

interface FoldedRoute {
  readonly root: Mount
  readonly mount: Mount
  readonly layers: Layer[]
  readonly chain: Chain
}

export class Dispatcher implements Pipeline {
  readonly logError: Callback
  readonly trustProxy: number
  readonly #app: Definition
  readonly #features: Features
  #cached: Layout | undefined

  constructor(app: Definition, features: Features, logError: Callback, trustProxy: number) {
    this.#app = app
    this.#features = features
    this.logError = logError
    this.trustProxy = trustProxy
  }

  get root(): Mount {
    return this.#layout.root
  }

  /** Gives what `exchange.send` gave. It never throws, and makes no promise unless a layer does. */
  handle<Sent>(exchange: Exchange<Sent>): Sent | Promise<Sent> {
    const { root, chain, hasAfterHooks } = this.#layout
    const state = new RequestState(exchange, this, root)
    state.context = new Context(state)
    if (hasAfterHooks) this.#features.watch(state)
    // Deno builds the target from Host, where `Host: h/admin` would choose the route.
    // Reading a header also keeps them all readable after the reply, which Bun and Deno need.
    if (!isHost(exchange.header('host') ?? '')) return sendStatus(state, 400)
    let answer: unknown
    try {
      answer = chain(state.routing, undefined)
    } catch (error) {
      return this.#recover(state, error)
    }
    if (!(answer instanceof Promise)) return this.#send(state, answer)
    return answer.then(
      (value) => this.#send(state, value),
      (error) => this.#recover(state, error),
    )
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
    const { mount, chain } = this.#fold(match.route)
    return chain(routingTo(match, mount, target, previous), caller)
  }

  readonly #passOn: Chain = (routing, caller) => this.#features.passOn(this, routing, caller)

  destinationOf(match: Match<AppRoute>, target: Target, previous: Routing): Destination {
    const { mount, layers } = this.#fold(match.route)
    return { routing: routingTo(match, mount, target, previous), layers }
  }

  run({ routing, layers }: Destination, caller: Call | undefined): unknown {
    return this.#compose(layers, this.#passOn, this.#layout.hasAfterHooks)(routing, caller)
  }

  reroute(state: RequestState, name: string, params: object): Promise<unknown> {
    return this.#features.reroute(this, state, name, params)
  }

  get #layout(): Layout {
    const { version } = this.#app
    if (this.#cached?.version === version) return this.#cached
    const root = new Mount(this.#app)
    const hasAfterHooks = root.family.some(({ app }) => app.afterHooks.length > 0)
    const hasErrorHandlers = root.family.some(({ app }) => app.errorHandler)
    const chain = this.#compose(root.pres, this.#route, hasAfterHooks)
    this.#cached = { version, root, hasAfterHooks, hasErrorHandlers, chain }
    return this.#cached
  }

  /** A route's middleware is folded at its first request, and again only if the app changes. */
  #fold(route: Route<AppRoute>): FoldedRoute {
    const { root, hasAfterHooks } = this.#layout
    const cached = route.value.cache as FoldedRoute | undefined
    if (cached?.root === root) return cached
    const mount = root.ownerOf(route)
    const layers = mount.layersOf(route)
    let chain = this.#compose(layers, this.#passOn, hasAfterHooks)
    if (route.constraints) chain = this.#features.negotiate(this, route, chain)
    const folded = { root, mount, layers, chain }
    route.value.cache = folded
    return folded
  }

  #compose(layers: Layer[], last: Chain, isTimed: boolean): Chain {
    return compose(layers, last, isTimed ? this.#features.timeLayer : undefined)
  }

  #send<Sent>(state: RequestState<Sent>, answer: unknown): Sent | Promise<Sent> {
    state.isAnswered = true
    // What runs from here on, such as a generator's body, is the code of whoever answered.
    state.call = state.answeredBy
    try {
      const sent = sendAnswer(state, answer)
      return sent instanceof Promise ? sent.catch((error) => this.#recover(state, error)) : sent
    } catch (error) {
      return this.#recover(state, error)
    }
  }

  #recover<Sent>(state: RequestState<Sent>, error: unknown): Sent | Promise<Sent> {
    const { failure } = state
    state.isAnswered = true
    state.error = error
    if (failure && failure.error === error) state.call = failure.call
    const giveUp = (second: unknown): Sent => {
      for (const each of [error, second]) state.log(each)
      return sendStatus(state, 500)
    }
    try {
      const handled = this.#layout.hasErrorHandlers && this.#features.onError(state, error)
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
