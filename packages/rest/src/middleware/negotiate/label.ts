import { choiceOf } from '@trieway/core/adapter'
import type { Middleware } from '@trieway/core/app'
import { hasCharset } from './headers.ts'

/** What `new Response('text')` says when it is told nothing. */
const IMPLIED = /^text\/plain;charset=utf-8$/i

/** Gives the route's answer the type that was agreed on, unless it has named one itself. */
export function labelAs(type: string): Middleware {
  const ofString = type.startsWith('text/') && !hasCharset(type) ? `${type}; charset=utf-8` : type
  return async (c, next) => {
    const choice = choiceOf(c)
    const earlier = c.responseHeaders.get('content-type')
    const answer = await next()
    // Another route has answered, after a pass or a reroute.
    if (choiceOf(c) !== choice) return answer
    if (answer instanceof Response) return relabel(answer, type, ofString)
    if (c.responseHeaders.get('content-type') !== earlier || c.status >= 400) return answer
    if (answer instanceof Blob) return answer.type ? answer : answer.slice(0, answer.size, type)
    c.setHeader('content-type', typeof answer === 'string' ? ofString : type)
    return answer
  }
}

/** A `Response` is copied, since its headers may be immutable. */
function relabel(response: Response, type: string, ofString: string): Response {
  const own = response.headers.get('content-type')
  if (!response.ok || (own !== null && !IMPLIED.test(own))) return response
  if (response.bodyUsed || !response.body) return response
  const copy = new Response(response.body, response)
  copy.headers.set('content-type', own === null ? type : ofString)
  return copy
}
