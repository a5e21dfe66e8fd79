/** What can be written as text in a path, a query or a form. A date is written in ISO 8601. */
export type Scalar = string | number | bigint | boolean | Date

/** A list repeats its name. `undefined` and `null` are left out. */
export type Fields = URLSearchParams | Record<string, Scalar | readonly Scalar[] | null | undefined>

/** `undefined` removes a header that the client would have sent. */
export type HeaderFields = Headers | [string, string][] | Record<string, string | undefined>

export type RawBody =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array | string>

export interface Retry {
  /** How many more attempts may follow the first. The default is 3. */
  limit?: number
  /** The most milliseconds before the first retry. It doubles each time. The default is 100. */
  delay?: number
  /** Where the doubling stops. The default is 2,000. */
  maxDelay?: number
}

/** Each of these can also be given for one request. */
export interface ClientOptions {
  /** Sent with each request. `undefined` removes one. */
  headers?: HeaderFields
  /** Added to the URL. A list repeats its name. */
  query?: Fields
  /** Basic authentication, in UTF-8. */
  auth?: { username: string; password: string }
  /** A range for `Accept-Version`, such as `^1.1.0`. */
  version?: string
  /** Sets headers on each attempt's final request. Read the body from `request.clone()`. */
  sign?: (request: Request) => unknown
  /** Milliseconds for the whole call, or `Infinity`. The default is 30,000. */
  timeout?: number
  /** For connection failures. */
  retry?: Retry | false
  /** Sends in place of the global `fetch`. It must obey `request.redirect`. */
  fetch?: (request: Request) => Response | Promise<Response>
}

/** The options of one request, which are laid over the client's. */
export interface RequestOptions extends ClientOptions {
  /** The values for the path's `:name`s. Each stays inside its segment. */
  params?: Record<string, Scalar>
  /** A body to send as JSON. */
  json?: unknown
  /** A body to send URL-encoded, or as multipart if it is a `FormData`. */
  form?: Fields | FormData
  /** A body to send as it is. */
  body?: RawBody
  /** How to read the reply's body. By default its `Content-Type` decides. */
  as?: 'json' | 'text' | 'bytes' | 'stream'
  /** Aborts the call. */
  signal?: AbortSignal
}

/** A server's reply, with its body read. */
export interface Reply<Body = unknown> {
  /** The HTTP status. */
  status: number
  /** The reply's headers. */
  headers: Headers
  /** Parsed JSON, text or bytes, as the type of the reply or `as` decides. */
  body: Body
}
