import { authorityOf } from '../../engine/internal.ts'
import { forwardedScheme } from './address.ts'

/**
 * The seam between an app and a server:
 *
 *   server ── Exchange ──> app.handle ── Context ──> handler
 *   server <── exchange.send(Reply) <──── its answer ───┘
 *
 * An exchange is one request as its server holds it, and the way back. Only `method` and `target`
 * exist up front; the rest are calls, so what a handler never asks for is never built.
 */
export interface Exchange<Sent = unknown> {
  /** As the client sent it. */
  readonly method: string
  /** Undecoded, in origin form (`/a?b`) or absolute form (`http://host/a?b`). */
  readonly target: string
  /** `name` is in lower case. The values of a repeated header are joined. */
  header(name: string): string | undefined
  /** `null` if there is no body. Throws if it has been read. */
  body(): AsyncIterable<Uint8Array> | null
  /** The same object on every call. */
  request(): Request
  /** `http` or `https`. */
  scheme(): string
  /** Aborts if the client leaves, and never after a success. The same object on every call. */
  signal(): AbortSignal
  /**
   * Calls `listener` once, when the reply is flushed or the client has left. An app asks at most
   * once, before it sends anything.
   */
  onEnd(listener: (end: End) => void): void
  /** Leaves out the body for HEAD. If it throws, it has sent nothing and can be called again. */
  send(reply: Reply): Sent
  /** The address of the connection's other end, while the server still knows it. */
  address?(): string | undefined
  /** What all requests of its server share. */
  readonly server?: {
    /** How many milliseconds to wait for a stalled body. */
    readonly requestTimeout: number
    /** A signal that aborts when the server starts to close. An app asks at most once a request. */
    closingSignal?(exchange: Exchange): AbortSignal
  }
  /** What the platform gives with a request, such as a Worker's bindings. */
  readonly env?: unknown
  /** Keeps a platform that stops at the reply running until some work is done. */
  waitUntil?(work: Promise<unknown>): void
  /** False if the server cannot make a WebSocket of this request, which spares it the read of a header. */
  readonly canUpgrade?: boolean
  /** Set by a server that drops the request's body at the reply. A success then waits for a read. */
  readonly dropsBody?: boolean
}

/** How an exchange ended. */
export interface End {
  /** Whether the connection closed before the whole reply was out. */
  aborted: boolean
  /** What went on the wire, if something other than `send` may have put it there. */
  status?: number
}

/** An answer ready for the wire. A server takes either its parts or `toResponse()`, not both. */
export interface Reply {
  /** The HTTP status. */
  readonly status: number
  /** Lower-case names. Pairs, because `set-cookie` may repeat and cannot be joined. */
  readonly headers: readonly Header[]
  /** A stream's failure is already logged when it shows here: just drop the connection. */
  readonly body: string | Uint8Array | ReadableStream<Uint8Array> | null
  /** The handler's own `Response`, if it gave one. Reading `body` takes it apart. */
  readonly response?: Response
  /** For a `response` from `fetch`: `headers`, without those of an encoding that it has undone. */
  decodedHeaders?(): readonly Header[]
  /** The reply as a standard `Response`. */
  toResponse(): Response
}

export type Header = [name: string, value: string]

/** With its port, as the client named it. */
export function hostOf(exchange: Exchange): string {
  return authorityOf(exchange.target) ?? exchange.header('host') ?? ''
}

export function originOf(exchange: Exchange, proxies: number): string {
  const host = hostOf(exchange)
  const isUsable = !host.includes('\\') && URL.canParse(`http://${host}`)
  return `${schemeOf(exchange, proxies)}://${isUsable ? host : 'localhost'}`
}

export function schemeOf(exchange: Exchange, proxies: number): string {
  const forwarded = proxies > 0 && forwardedScheme(exchange.header('x-forwarded-proto'), proxies)
  return forwarded || exchange.scheme()
}
