/** A call, from its first request through any redirects and retries to its reply. */
import type { Deadline } from './deadline.ts'
import { type Hop, toRequest } from './hop.ts'
import { decode, join, readInto, streamOf } from './read.ts'
import { follow, isRedirect } from './redirect.ts'
import { errorOf } from './reply-error.ts'
import { mayRepeat } from './retry.ts'
import type { Reply, RequestOptions } from './types.ts'

export interface Call extends Pick<RequestOptions, 'as' | 'sign' | 'fetch'> {
  deadline: Deadline
  /** The waits before the retries that are left. */
  delays: Iterator<number, undefined>
}

export async function perform(first: Hop, call: Call): Promise<Reply> {
  const { as, deadline } = call
  for (let hop = first; ; ) {
    const request = await signed(hop, call)
    const chunks: Uint8Array[] = []
    let response: Response | undefined
    // Only what can fail with the connection is in here: nothing else is ever retried.
    try {
      response = await send(request, call)
      if (as !== 'stream' && response.status < 400 && !isRedirect(response)) {
        await readInto(chunks, streamOf(response, deadline))
      }
    } catch (error) {
      deadline.signal.throwIfAborted()
      const delay = mayRepeat(hop, error, response) ? call.delays.next().value : undefined
      if (delay === undefined) throw error
      await deadline.sleep(delay)
      continue
    }

    const { status, headers } = response
    if (status >= 400) throw await errorOf(response, deadline)
    if (isRedirect(response)) {
      response.body?.cancel().catch(() => {})
      hop = follow(hop, response)
    } else if (as === 'stream') {
      deadline.stopClock()
      return { status, headers, body: streamOf(response, deadline, () => deadline.end()) }
    } else {
      deadline.end()
      return { status, headers, body: decode(join(chunks), response, as) }
    }
  }
}

async function signed(hop: Hop, { sign, deadline }: Call): Promise<Request> {
  deadline.signal.throwIfAborted()
  const request = toRequest(hop, deadline.signal)
  if (!sign || hop.isForeign) return request
  const result = await deadline.race(sign(request))
  if (result instanceof Request && result !== request) {
    throw new TypeError('The sign hook returned a new request. Set headers on the one it is given.')
  }
  if (request.bodyUsed) {
    throw new TypeError('The sign hook used up the body. Read it from request.clone().')
  }
  return request
}

async function send(request: Request, { fetch: custom, deadline }: Call): Promise<Response> {
  const response = await deadline.race((custom ?? fetch)(request))
  if (typeof response?.status !== 'number') {
    throw new TypeError(`The fetch option gave ${response}, not a Response.`)
  }
  // Node stops passing an abort to a request that was collected, so this keeps it until here.
  request.signal.throwIfAborted()
  return response
}
