/** All that the pipeline knows of one request. Handlers see it through their contexts. */

import type { Match, Params } from '../engine/internal.ts'
import type { AppRoute } from './definition.ts'
import { RequestBody } from './http/body.ts'
import type { Exchange, Header } from './http/exchange.ts'
import { ReplyHeaders } from './http/headers.ts'
import { Sources } from './http/sources.ts'
import type { Problem } from './http/status.ts'
import { isSource } from './http/stream.ts'
import { originForm, Target } from './http/target.ts'
import type { Mount, Phase } from './mounts.ts'

/** The outermost app, as a request knows it. */
export interface Pipeline {
  readonly root: Mount
  readonly trustProxy: number
  logError(error: unknown, state: RequestState): unknown
  /** `send` and `recover` end a request, for an outermost layer that has been waiting. Neither throws. */
  send(state: RequestState, answer: unknown): unknown
  recover(state: RequestState, error: unknown): unknown
  /** Runs a named route, downstream of the layer whose context is `c`. */
  reroute(c: unknown, name: string, params: object): Promise<unknown>
}

/** A target, and what it matched. A request has one before routing, and one for each route it meets. */
export interface Routing {
  readonly state: RequestState
  /** Only a `pre` may put another in its place. */
  target: Target
  readonly match: Match<AppRoute> | undefined
  readonly params: Params
  /** The apps that it belongs to, with the nearest last. */
  readonly mounts: readonly Mount[]
  readonly previous: Routing | undefined
}

const NO_HEADERS: readonly Header[] = []

/**
 * The reply as the layers have made it so far. Layers that nobody waits for any more, as after a
 * timeout, go on with a copy that is never sent.
 */
export class Draft {
  /** The last one that these layers have begun. */
  routing: Routing
  status: number | undefined
  /** The last answer that was given. Until then, any value that would be a 200. */
  answer: unknown = ''
  /** The default body that was last made for an error or a miss. */
  problem: Problem | undefined
  /** The last error, and the app whose layer threw it first. */
  failure: { error: unknown; mount: Mount } | undefined
  #headers: ReplyHeaders | undefined

  constructor(routing: Routing) {
    this.routing = routing
  }

  get headers(): ReplyHeaders {
    this.#headers ??= new ReplyHeaders()
    return this.#headers
  }

  get headerList(): readonly Header[] {
    return this.#headers?.toList() ?? NO_HEADERS
  }

  copy(): Draft {
    const { routing, status, answer, problem, failure } = this
    const copy = Object.assign(new Draft(routing), { status, answer, problem, failure })
    copy.#headers = this.#headers?.copy()
    return copy
  }

  noteAnswer(answer: unknown): void {
    if (answer === this.answer) return
    this.answer = answer
    if (!isSource(answer)) return
    const { state } = this.routing
    state.sources ??= new Sources((error) => state.log(error))
    state.sources.add(answer)
    if (state.sentStatus !== undefined) state.sources.release([answer])
  }

  /** Sets the status for an error or a miss, and drops the headers that described another body. */
  turnTo(status: number): void {
    this.status = status
    this.headers.forgetBody()
  }
}

export class RequestState<Sent = unknown> {
  readonly exchange: Exchange<Sent>
  readonly pipeline: Pipeline
  readonly draft: Draft
  /** The promise of an outermost layer that waits. That sends its own answer, and so saves a promise. */
  sending: Promise<unknown> | undefined
  /** The status that went to the server, and the error that reached the top or broke a stream. */
  sentStatus: number | undefined
  error: unknown
  /** In an app with after-hooks, it is told when a layer starts or ends, and when the reply is sent. */
  watcher: { count(phase: Phase, change: 1 | -1): void; onSent(): void } | undefined
  /** Given the answer that all layers have left, it gives the one to send. */
  lastWord: ((answer: unknown) => Promise<unknown>) | undefined

  // These are made when first needed.
  /** `c.state`, and those of its keys that `provide` has overwritten. */
  shared: Record<string, unknown> | undefined
  overwritten: Set<string> | undefined
  body: RequestBody | undefined
  sources: Sources | undefined
  signal: AbortSignal | undefined
  closing: AbortSignal | undefined
  #peer: string | undefined
  #logged: Set<unknown> | undefined

  constructor(exchange: Exchange<Sent>, pipeline: Pipeline, root: Mount) {
    this.draft = new Draft({
      state: this,
      target: new Target(originForm(exchange.target), root.app.settings),
      match: undefined,
      params: {},
      mounts: root.lineage,
      previous: undefined,
    })
    this.exchange = exchange
    this.pipeline = pipeline
  }

  provide(key: string, value: unknown): void {
    this.shared ??= {}
    if (key in this.shared) this.overwritten = (this.overwritten ?? new Set<string>()).add(key)
    this.shared[key] = value
  }

  /** `limit` is that of the route which is about to read it. */
  openBody(limit: number): RequestBody {
    this.body ??= new RequestBody(this.exchange)
    this.body.isLate = this.sentStatus !== undefined
    this.body.limit = limit
    return this.body
  }

  /** A server forgets it once the request is over, so ask before then for whatever runs later. */
  peerAddress(): string | undefined {
    this.#peer ??= this.exchange.address?.()
    return this.#peer
  }

  /** Logs each error once. A broken logger must not take the server down with it. */
  async log(error: unknown): Promise<void> {
    if (this.#logged?.has(error)) return
    this.#logged = (this.#logged ?? new Set()).add(error)
    try {
      // Stopping because the client has left is no fault.
      if (this.signal?.aborted && (error as Error | undefined)?.name === 'AbortError') return
      await this.pipeline.logError(error, this)
    } catch (loggerError) {
      console.error('logError failed:', loggerError, '\nIt was given:', error)
    }
  }
}

/** The `bodyLimit` of the route, or else of the nearest app. */
export function bodyLimitOf({ match, mounts }: Routing): number {
  return match?.route.value.bodyLimit ?? (mounts.at(-1) as Mount).bodyLimit
}

/** From the last back to the first. */
export function historyOf(last: Routing): Routing[] {
  const history: Routing[] = []
  for (let each: Routing | undefined = last; each; each = each.previous) history.push(each)
  return history
}
