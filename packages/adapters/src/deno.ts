import { FetchExchange, type Reply } from '@trieway/core/adapter'
import type { App } from '@trieway/core/app'
import { type ServeOptions, type Server, toServer, withDefaults } from './server.ts'

export type { ServeOptions, Server }

declare const Deno: {
  serve(
    options: { port: number; hostname: string; onListen(): void },
    handler: (request: Request) => Response | Promise<Response>,
  ): { addr: { port: number }; shutdown(): Promise<void> }
}

/** Serves `app` with `Deno.serve`. Resolves once it is listening. */
export async function serve(app: App, options?: ServeOptions): Promise<Server> {
  const { port, hostname } = withDefaults(options)
  // Without an `onListen`, Deno prints a line of its own.
  const server = Deno.serve({ port, hostname, onListen() {} }, (request) =>
    app.handle(new DenoExchange(request, targetOf(request))),
  )
  return toServer(hostname, server.addr.port, () => server.shutdown())
}

/** Deno makes a URL even of the two targets that are not paths: `*`, and CONNECT's `host:port`. */
function targetOf({ method, url }: Request): string {
  if (method === 'OPTIONS' && /^\w+:\/\/[^/]*\/\*$/.test(url)) return '*'
  return method === 'CONNECT' ? url.replace(/^\w+:\/\//, '') : url
}

/** Deno aborts `request.signal` after a success too. Here it aborts only if the client leaves. */
class DenoExchange extends FetchExchange {
  #signal: AbortSignal | undefined
  #finished = false

  override request(): Request {
    const request = super.request()
    if (Object.hasOwn(request, 'signal')) return request
    const get = () =>
      (this.#signal ??= this.#follow(Reflect.get(Request.prototype, 'signal', request)))
    return Object.defineProperty(request, 'signal', { get })
  }

  protected override respond(reply: Reply): Response {
    // Taking a handler's Response apart is slow, so it is done only for someone who is listening.
    const body = reply.response && !this.#signal ? null : reply.body
    if (!(body instanceof ReadableStream)) {
      this.#finished = true
      return reply.toResponse()
    }
    const flush = () => {
      this.#finished = true
    }
    const init = { status: reply.status, headers: [...reply.headers] }
    return new Response(body.pipeThrough(new TransformStream({ flush })), init)
  }

  #follow(signal: AbortSignal): AbortSignal {
    const controller = new AbortController()
    const onAbort = () => this.#finished || controller.abort()
    if (signal.aborted) onAbort()
    else signal.addEventListener('abort', onAbort)
    return controller.signal
  }
}
