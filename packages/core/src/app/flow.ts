/** One request on its way through an app: where it is, and how its answer or error is sent. */
import type { Params } from '../index.ts'
import { Context } from './context.ts'
import { Draft } from './draft.ts'
import type { Exchange, Reply } from './exchange.ts'
import { type Frame, runSteps } from './frame.ts'
import { firstLeg, type Leg } from './legs.ts'
import { isHost, Location, originForm } from './location.ts'
import { statusReply, toReply } from './reply.ts'
import type { Scope } from './scope.ts'
import { infoOf } from './site.ts'
import type { ErrorHandler, RouteInfo } from './types.ts'
import { isWorthLogging, verdictOn } from './verdict.ts'
import { Watch } from './watch.ts'

export type LogError = (error: unknown, c: Context) => unknown

export class Flow<Sent = unknown> {
  readonly exchange: Exchange<Sent>
  readonly root: Scope
  readonly context: Context = new Context(this)
  readonly draft = new Draft()
  readonly watch: Watch | undefined
  /** The last one begun. */
  leg: Leg
  /** The step whose code is running. */
  frame: Frame | undefined
  params: Params
  /** The last answer that a step gave. Until then, any value that would be a 200. */
  answer: unknown = ''
  /** The client's signal, if a handler has asked for it. */
  signal: AbortSignal | undefined
  reroutes = 0
  readonly #logError: LogError
  #thrown: { error: unknown; scope: Scope } | undefined

  constructor(exchange: Exchange<Sent>, root: Scope, logError: LogError) {
    this.exchange = exchange
    this.root = root
    this.#logError = logError
    this.leg = firstLeg(root, new Location(originForm(exchange.target), root.site.settings))
    this.params = this.leg.params
    this.watch = root.hasAfterHooks ? new Watch(this) : undefined
  }

  get route(): RouteInfo | undefined {
    return this.leg.match && infoOf(this.leg.match.route)
  }

  /** Gives what `exchange.send` gave. It never throws, and makes no promise unless a step does. */
  start(): Sent | Promise<Sent> {
    const { exchange, watch } = this
    if (watch) exchange.onEnd((end) => watch.ended(end))
    // Deno builds the target from Host, where `Host: h/admin` would choose the route.
    if (!isHost(exchange.header('host') ?? '')) return this.#send(statusReply(400))
    let answer: unknown
    try {
      answer = runSteps(this, this.leg, 0)
    } catch (error) {
      return this.#recover(error)
    }
    if (!(answer instanceof Promise)) return this.#conclude(answer)
    return answer.then(
      (value) => this.#conclude(value),
      (error) => this.#recover(error),
    )
  }

  /** Makes the context speak for a step, when it starts and whenever it gets control back. */
  enter(frame: Frame): void {
    const { phase, params } = frame.step
    // Middleware looks at the route that answered in the end, and a route's handlers at their own.
    const shared = phase === 'route' ? frame.leg.params : this.leg.params
    this.params = params ? { ...shared, ...params } : shared
    this.frame = frame
    this.watch?.enter(phase)
  }

  /** An error belongs to the app that threw it first, however many steps throw it on. */
  noteThrow(error: unknown, scope: Scope): void {
    if (!this.#thrown || this.#thrown.error !== error) this.#thrown = { error, scope }
  }

  /** A broken logger must not take the server down with it. */
  async log(error: unknown): Promise<void> {
    try {
      // Stopping because the client has left is no fault.
      if (this.signal?.aborted && (error as Error | undefined)?.name === 'AbortError') return
      await this.#logError(error, this.context)
    } catch (loggerError) {
      console.error('logError failed:', loggerError, '\nIt was given:', error)
    }
  }

  #conclude(answer: unknown): Sent | Promise<Sent> {
    try {
      return this.#send(this.#replyOf(answer))
    } catch (error) {
      return this.#recover(error)
    }
  }

  #replyOf(answer: unknown): Reply {
    const report = (error: unknown): void => {
      if (this.watch) this.watch.error = error
      this.log(error)
    }
    return this.draft.applyTo(toReply(answer, report))
  }

  #send(reply: Reply): Sent {
    const sent = this.exchange.send(reply)
    this.watch?.replied(reply.status)
    return sent
  }

  #recover(error: unknown): Sent | Promise<Sent> {
    if (this.watch) this.watch.error = error
    const thrown = this.#thrown
    const scope =
      thrown && thrown.error === error ? thrown.scope : (this.leg.scopes.at(-1) as Scope)
    const handlers = scope.lineage.flatMap(({ site }) => site.errorHandler ?? []).reverse()
    if (handlers.length > 0) return this.#consult(handlers, error)
    try {
      return this.#sendFor(error, this.#problemOf(error))
    } catch (refusal) {
      return this.#giveUp(error, refusal)
    }
  }

  async #consult(handlers: ErrorHandler[], error: unknown): Promise<Sent> {
    try {
      for (const handler of handlers) {
        this.#problemOf(error)
        const answer = await handler(error, this.context)
        if (answer === undefined) continue
        return this.#sendFor(error, answer instanceof Error ? this.#problemOf(answer) : answer)
      }
      return this.#sendFor(error, this.#problemOf(error))
    } catch (refusal) {
      return this.#giveUp(error, refusal)
    }
  }

  /** Sets the status and headers for an error, and gives its body. */
  #problemOf(error: unknown): unknown {
    const { status, headers, problem } = verdictOn(error)
    this.draft.turnTo(status, headers)
    this.answer = problem
    return problem
  }

  #sendFor(error: unknown, answer: unknown): Sent {
    const reply = this.#replyOf(answer)
    const sent = this.#send(reply)
    if (isWorthLogging(error, reply.status)) this.log(error)
    return sent
  }

  #giveUp(error: unknown, refusal: unknown): Sent {
    for (const fault of new Set([error, refusal])) this.log(fault)
    return this.#send(this.draft.withVaryAlone(statusReply(500)))
  }
}
