const encoder = new TextEncoder()

export type Source = ReadableStream<unknown> | AsyncIterable<unknown>

/** Takes a failure that comes too late to change the reply's status. */
export type Report = (error: unknown) => void

interface Reader {
  read(): Promise<{ done?: boolean; value?: unknown }>
  cancel(reason: unknown): unknown
}

/**
 * Turns what a handler streams into what every server accepts: bytes, pulled only as fast as the
 * client takes them. Cancelling the result releases the source.
 */
export function toByteStream(source: Source, report: Report): ReadableStream<Uint8Array> {
  const reader = open(source)
  let cancelled = false

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>) {
    try {
      const { done, value } = await reader.read()
      if (cancelled) return
      if (done) controller.close()
      else controller.enqueue(toBytes(value))
    } catch (error) {
      if (cancelled) return
      report(error)
      controller.error(error)
      await cancel(error)
    }
  }

  async function cancel(reason: unknown) {
    cancelled = true
    try {
      await reader.cancel(reason)
    } catch (error) {
      if (error !== reason) report(error)
    }
  }

  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 })
}

export function isSource(answer: unknown): answer is Source {
  return typeof answer === 'object' && answer !== null && Symbol.asyncIterator in answer
}

/** A Node stream that fails before it is read would end the process. Its reader still gets the error. */
export function hush(source: Source): void {
  if ('on' in source && typeof source.on === 'function') source.on('error', () => {})
}

/** Frees what a stream holds, such as a file, when it is not going to be sent. */
export function release(source: Source, report: Report): void {
  if (!(source instanceof ReadableStream && source.locked)) toByteStream(source, report).cancel()
}

function open(source: Source): Reader {
  if (source instanceof ReadableStream) return source.getReader()
  const iterator = source[Symbol.asyncIterator]()
  return {
    read: () => iterator.next(),
    cancel() {
      // A Node stream's iterator would keep its file open if it had not started, or is waiting.
      if ('destroy' in source && typeof source.destroy === 'function') source.destroy()
      return iterator.return?.()
    },
  }
}

function toBytes(chunk: unknown): Uint8Array {
  if (chunk instanceof Uint8Array) return chunk
  if (typeof chunk === 'string') return encoder.encode(chunk)
  throw new TypeError(`A streamed chunk must be a string or a Uint8Array, not ${typeof chunk}.`)
}
