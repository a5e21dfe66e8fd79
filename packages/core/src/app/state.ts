/** All that the pipeline knows of one request. Handlers see it through the context. */
import { RequestBody } from '../http/body.ts'
import type { Exchange, Header } from '../http/exchange.ts'
import { ReplyHeaders } from '../http/headers.ts'
import { Sources } from '../http/sources.ts'
import type { Problem } from '../http/status.ts'
import { isSource } from '../http/stream.ts'
import { originForm, Target } from '../http/target.ts'
import type { Match, Params } from '../internal.ts'
import type { AppRoute, Callback } from './definition.ts'
import type { Layer, Mount } from './mounts.ts'
import type { NextPromise } from './next.ts'

/** The outermost app, as a request knows it. */
export interface Pipeline {
  readonly root: Mount
  readonly logError: Callback
  readonly trustProxy: number
  /** These two end a request, for an outermost layer that has been waiting. Neither throws. */
  send(state: RequestState, answer: unknown): unknown
  recover(state: RequestState, error: unknown): unknown
  reroute(state: RequestState, name: string, params: object): Promise<unknown>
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

/** A middleware or a handler that has been called for this request. */
export interface Call {
  readonly layer: Layer
  readonly routing: Routing
  /** The one whose `next` led here. */
  readonly caller: Call | undefined
  /** What it last got from `next` or `c.reroute`. */
  downstream: NextPromise | undefined
  hasCalledNext: boolean
  /** Set while what lies downstream is a reroute. */
  reroutedTo: Target | undefined
  /** A wrong use of `next`, which fails the request whatever the middleware answers. */
  misuse: Error | undefined
  /** Whether it has looked at `c.route`, and so may have decided by the route's `meta`. */
  hasSeenRoute: boolean
  /** The last that it has set of `c.status`: by `c.redirect`, or after an error from downstream. */
  hasSet: 'redirect' | 'status' | undefined
  isDone: boolean
}

const NO_HEADERS: readonly Header[] = []

export class RequestState<Sent = unknown> {
  readonly exchange: Exchange<Sent>
  readonly pipeline: Pipeline
  context: unknown
  /** The last one begun. */
  routing: Routing
  /** The one whose code is running. */
  call: Call | undefined
  /** The last answer that was given, and by whom. Until then, any value that would be a 200. */
  answer: unknown = ''
  answeredBy: Call | undefined
  /** The last error, and who threw it first. */
  failure: { error: unknown; call: Call } | undefined
  /** The default body that was last made for an error or a miss. */
  problem: Problem | undefined
  /** Set by an outermost layer that waits, which sends its own answer and so saves a promise. */
  sending: Promise<unknown> | undefined
  /** Whether the outermost layer has answered or thrown. */
  isAnswered = false

  /** What handlers have set for the reply. */
  status: number | undefined
  /** The status that went to the server, and the error that reached the top or broke a stream. */
  sentStatus: number | undefined
  error: unknown
  /** Called once the server has the reply. */
  onSent: (() => void) | undefined

  // These are made when first needed.
  body: RequestBody | undefined
  sources: Sources | undefined
  signal: AbortSignal | undefined
  #headers: ReplyHeaders | undefined
  #peer: string | undefined
  #logged: Set<unknown> | undefined

  constructor(exchange: Exchange<Sent>, pipeline: Pipeline, root: Mount) {
    const target = new Target(originForm(exchange.target), root.app.settings)
    this.exchange = exchange
    this.pipeline = pipeline
    this.routing = {
      state: this,
      target,
      match: undefined,
      params: {},
      mounts: root.lineage,
      previous: undefined,
    }
  }

  get headers(): ReplyHeaders {
    this.#headers ??= new ReplyHeaders()
    return this.#headers
  }

  set headers(headers: ReplyHeaders) {
    this.#headers = headers
  }

  get headerList(): readonly Header[] {
    return this.#headers?.toList() ?? NO_HEADERS
  }

  openBody(): RequestBody {
    this.body ??= new RequestBody(this.exchange)
    this.body.isLate = this.sentStatus !== undefined
    return this.body
  }

  /** A server forgets it once the request is over, so ask before then for whatever runs later. */
  peerAddress(): string | undefined {
    this.#peer ??= this.exchange.address?.()
    return this.#peer
  }

  noteAnswer(answer: unknown, call: Call | undefined): void {
    if (answer === this.answer && this.answeredBy) return
    this.answer = answer
    this.answeredBy = call
    if (!isSource(answer)) return
    this.sources ??= new Sources((error) => this.log(error))
    this.sources.add(answer)
    if (this.sentStatus !== undefined) this.sources.release([answer])
  }

  /** Sets the status for an error or a miss, and drops the headers that described another body. */
  turnTo(status: number): void {
    this.status = status
    this.headers.forgetBody()
  }

  /** Logs each error once. A broken logger must not take the server down with it. */
  async log(error: unknown): Promise<void> {
    if (this.#logged?.has(error)) return
    this.#logged = (this.#logged ?? new Set()).add(error)
    try {
      // Stopping because the client has left is no fault.
      if (this.signal?.aborted && (error as Error | undefined)?.name === 'AbortError') return
      await this.pipeline.logError(error, this.context)
    } catch (loggerError) {
      console.error('logError failed:', loggerError, '\nIt was given:', error)
    }
  }
}

/** From the last back to the first. */
export function historyOf(last: Routing): Routing[] {
  const history: Routing[] = []
  for (let each: Routing | undefined = last; each; each = each.previous) history.push(each)
  return history
}
