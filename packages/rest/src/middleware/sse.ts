import { toJson } from '@trieway/core/adapter'
import type { Context } from '@trieway/core/app'
import { checkKeys } from '../check-keys.ts'

/** One event. A string stands for `{ data }`. */
export interface ServerSentEvent {
  /** Text as it is, and anything else as JSON. */
  data?: unknown
  /** The name that the page listens for. The default is `message`. */
  event?: string
  /** Comes back in `Last-Event-ID` when the browser reconnects. */
  id?: string | number
  /** How many milliseconds the browser waits before it reconnects. */
  retry?: number
}

type Events = AsyncIterable<ServerSentEvent | string> | Iterable<ServerSentEvent | string>

/** A quiet stream is opened with a comment after the first time, and kept open with one after each other. */
const OPEN_MS = 100
const HEARTBEAT_MS = 15_000

/**
 * Return this from a handler to send server-sent events. The next event is asked for once the client
 * has room for it, and the generator is stopped when the client leaves.
 */
export function sse(
  c: Context<unknown, unknown>,
  events: Events | (() => Events),
): AsyncIterable<string> {
  const source = typeof events === 'function' ? events() : events
  if (
    typeof source !== 'object' ||
    !(Symbol.asyncIterator in Object(source) || Symbol.iterator in Object(source))
  ) {
    throw new TypeError('sse() takes the context and a generator of events.')
  }
  const iterator =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]()
  c.setHeader('content-type', 'text/event-stream')
  c.setHeader('cache-control', 'no-cache')
  // Or nginx holds events back.
  c.setHeader('x-accel-buffering', 'no')

  // HEAD never starts the generator, which could not be stopped while it waits.
  let pending: Promise<IteratorResult<ServerSentEvent | string>> | undefined =
    c.method === 'HEAD' ? new Promise(() => {}) : undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  /** A generator that waits with `c.closing` is thrown an `AbortError`, and that is no failure. */
  function endIfClosing(error: Error | undefined): IteratorResult<never> {
    if (error?.name !== 'AbortError' || !c.closing.aborted) throw error
    return { done: true, value: undefined }
  }
  const frames: AsyncIterator<string> = {
    async next() {
      pending ??= Promise.resolve(iterator.next()).catch(endIfClosing)
      const quiet = new Promise<undefined>((resolve) => {
        timer = setTimeout(resolve, timer === undefined ? OPEN_MS : HEARTBEAT_MS, undefined)
      })
      const result = await Promise.race([pending, quiet]).finally(() => clearTimeout(timer))
      if (!result) return { done: false, value: ':\n\n' }
      pending = undefined
      return result.done ? result : { done: false, value: frameOf(result.value) }
    },
    async return() {
      clearTimeout(timer)
      await iterator.return?.()
      return { done: true, value: undefined }
    },
  }
  return { [Symbol.asyncIterator]: () => frames }
}

function frameOf(given: ServerSentEvent | string): string {
  const fields = typeof given === 'string' ? { data: given } : given
  checkKeys(fields, ['data', 'event', 'id', 'retry'], 'An event')
  const { data, event, id, retry }: ServerSentEvent = fields
  if (retry !== undefined && !(Number.isSafeInteger(retry) && retry >= 0)) {
    throw new TypeError("An event's retry is a whole number of milliseconds.")
  }
  let frame = ''
  for (const [name, value] of Object.entries({ event, id, retry })) {
    if (/[\r\n\0]/.test(String(value)))
      throw new TypeError(`An event's ${name} cannot hold a line break or NUL.`)
    if (value !== undefined && value !== null) frame += `${name}: ${value}\n`
  }
  // A browser drops an event that has no data line.
  const none = event === undefined ? undefined : ''
  const text = data === undefined ? none : typeof data === 'string' ? data : toJson(data)
  for (const line of text?.split(/\r\n?|\n/) ?? []) frame += `data: ${line}\n`
  return `${frame}\n`
}
