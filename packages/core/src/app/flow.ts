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
import { infoOf, type Site } from './site.ts'
import { hush, isSource, release, type Source } from './stream.ts'
import type { ErrorHandler, RouteInfo } from './types.ts'
import { isWorthLogging, type Verdict, verdictOn } from './verdict.ts'
import { Watch } from './watch.ts'

export type LogError = (error: unknown, c: Context) => unknown

export class Flow<Sent = unknown> {
  readonly exchange: Exchange<Sent>
  readonly context: Context = new Context(this)
  readonly draft = new Draft()
  readonly watch: Watch | undefined
  /** The last one begun. */
  leg: Leg
  /** The step whose code is running. */
  frame: Frame | undefined
  /** The last step that started. */
  innermost: Frame | undefined
  /** Whether the outermost step has answered or thrown. */
  isConcluded = false
  params: Params
  /** The last answer that a step gave. Until then, any value that would be a 200. */
  answer: unknown = ''
  /** The client's signal, if a handler has asked for it. */
  signal: AbortSignal | undefined
  reroutes = 0
  readonly #logError: LogError
  readonly #site: Site
  #thrown: { error: unknown; frame: Frame } | undefined
  #logged: Set<unknown> | undefined
  /** The streams that steps have answered with. */
  #sources: Set<Source> | undefined

  constructor(exchange: Exchange<Sent>, site: Site, logError: LogError) {
    const { root } = site
    this.exchange = exchange
    this.#site = site
    this.#logError = logError
    this.leg = firstLeg(root, new Location(originForm(exchange.target), site.settings))
    this.params = this.leg.params
    this.watch = root.hasAfterHooks ? new Watch(this) : undefined
  }

  /** As it is now: a route that was added since the request came must not lack its guards. */
  get root(): Scope {
    return this.#site.root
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
    this.#speakFor(frame)
    this.watch?.enter(frame.step.phase)
  }

  noteAnswer(answer: unknown): void {
    this.answer = answer
    if (!isSource(answer) || this.#sources?.has(answer)) return
    hush(answer)
    if (this.isConcluded) release(answer, (error) => this.log(error))
    else this.#sources = (this.#sources ?? new Set<Source>()).add(answer)
  }

  /** An error belongs to the step that threw it first, however many throw it on. */
  noteThrow(error: unknown, frame: Frame): void {
    if (!this.#thrown || this.#thrown.error !== error) this.#thrown = { error, frame }
  }

  /** A broken logger must not take the server down with it. */
  async log(error: unknown): Promise<void> {
    if (this.#logged?.has(error)) return
    this.#logged = (this.#logged ?? new Set()).add(error)
    try {
      // Stopping because the client has left is no fault.
      if (this.signal?.aborted && (error as Error | undefined)?.name === 'AbortError') return
      await this.#logError(error, this.context)
    } catch (loggerError) {
      console.error('logError failed:', loggerError, '\nIt was given:', error)
    }
  }

  #speakFor(frame: Frame): void {
    const { step, leg } = frame
    this.frame = frame
    this.params = step.params ? { ...leg.params, ...step.params } : leg.params
    if (leg === this.leg || step.phase === 'route') return
    // Middleware looks at the route that answered in the end, but keeps what its prefix captured.
    const own = Object.entries(this.params).filter(([name]) => step.prefix.names.includes(name))
    this.params = { ...this.leg.params, ...Object.fromEntries(own) }
  }

  #conclude(answer: unknown): Sent | Promise<Sent> {
    this.isConcluded = true
    // What runs from here on, such as a generator's body, is the handler's code.
    if (this.innermost && this.innermost !== this.frame) this.#speakFor(this.innermost)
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
    // A streamed reply may have been made from any of them.
    if (this.#sources && !reply.response && !(reply.body instanceof ReadableStream)) {
      for (const source of this.#sources) release(source, (error) => this.log(error))
    }
    this.watch?.replied(reply.status)
    return sent
  }

  #recover(error: unknown): Sent | Promise<Sent> {
    if (this.watch) this.watch.error = error
    this.isConcluded = true
    const frame = this.#thrown?.error === error ? this.#thrown?.frame : undefined
    if (frame) this.#speakFor(frame)
    const scope = frame?.step.scope ?? (this.leg.scopes.at(-1) as Scope)
    const handlers = scope.lineage.flatMap(({ site }) => site.errorHandler ?? []).reverse()
    if (handlers.length > 0) return this.#consult(handlers, error)
    try {
      return this.#sendFor(error, error)
    } catch (refusal) {
      return this.#giveUp(error, refusal)
    }
  }

  async #consult(handlers: ErrorHandler[], error: unknown): Promise<Sent> {
    try {
      for (const handler of handlers) {
        this.#turnTo(error)
        const answer = await handler(error, this.context)
        if (answer === undefined) continue
        return answer instanceof Error
          ? this.#sendFor(error, answer)
          : this.#sendFor(error, error, answer)
      }
      return this.#sendFor(error, error)
    } catch (refusal) {
      return this.#giveUp(error, refusal)
    }
  }

  #turnTo(error: unknown): Verdict {
    const verdict = verdictOn(error)
    this.draft.turnTo(verdict.status)
    this.answer = verdict.problem
    return verdict
  }

  /** Sends `shown` for what was thrown, with an error handler's own answer if there is one. */
  #sendFor(thrown: unknown, shown: unknown, answer?: unknown): Sent {
    const { status, headers, problem } =
      answer === undefined ? this.#turnTo(shown) : verdictOn(shown)
    if (answer !== undefined) this.answer = answer
    // An error's headers go with its status.
    if (this.context.status === status) this.draft.addErrorHeaders(headers)
    const reply = this.#replyOf(answer === undefined ? problem : answer)
    const sent = this.#send(reply)
    for (const error of [thrown, shown]) if (isWorthLogging(error, reply.status)) this.log(error)
    return sent
  }

  #giveUp(error: unknown, refusal: unknown): Sent {
    for (const fault of [error, refusal]) this.log(fault)
    return this.#send(this.draft.withVaryAlone(statusReply(500)))
  }
}
