/** Turns what a handler streams into bytes, pulled only as fast as the client takes them. */
const encoder = new TextEncoder()

/** A source that is always ready makes way for timers and other requests after this long. */
const TURN_MS = 10
const afterTurn: (then: () => void) => unknown =
  Reflect.get(globalThis, 'setImmediate') ?? setTimeout

/** A web stream, a Node stream, or a generator of either kind. */
export type Source = ReadableStream<unknown> | AsyncIterable<unknown> | Generator<unknown>

/** Takes a failure that comes too late to change the reply's status. */
export type Report = (error: unknown) => void

export interface Read {
  done?: boolean
  value?: unknown
}

export interface Reader {
  read(): Promise<Read>
  cancel(reason?: unknown): unknown
}

export function isSource(answer: unknown): answer is Source {
  if (typeof answer !== 'object' || answer === null) return false
  return (
    Symbol.asyncIterator in answer ||
    (answer as Generator)[Symbol.toStringTag as never] === 'Generator'
  )
}

export function openReader(source: Source): Reader {
  if (source instanceof ReadableStream) return source.getReader()
  const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source
  return {
    read: async () => iterator.next(),
    cancel() {
      // A Node stream's iterator would keep its file open if it had not started, or is waiting.
      if ('destroy' in source && typeof source.destroy === 'function') source.destroy()
      return iterator.return?.(undefined)
    },
  }
}

/**
 * Cancelling the result releases the source. Given the `length` that the reply states, the stream
 * fails if it is another, and holds its last chunk back until that is known.
 */
export function toByteStream(
  reader: Reader,
  report: Report,
  length = Number.NaN,
): ReadableStream<Uint8Array> {
  let left = length
  let pulls = 0
  let isCancelled = false
  let turnStart = performance.now()

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    // A body of one chunk takes two pulls. It keeps its turn, so that a server can give it a length.
    if (++pulls > 2 && performance.now() - turnStart > TURN_MS) {
      await new Promise<void>((resolve) => afterTurn(resolve))
      turnStart = performance.now()
      if (isCancelled) return
    }
    try {
      const chunk = await nextChunk(reader)
      left -= chunk?.length ?? 0
      const isWrong = chunk ? left < 0 || (left === 0 && (await nextChunk(reader))) : left > 0
      if (isCancelled) return
      if (isWrong) {
        const size = chunk ? 'longer' : 'shorter'
        throw new RangeError(`The reply's body is ${size} than its Content-Length of ${length}.`)
      }
      if (chunk) controller.enqueue(chunk)
      if (!chunk || left === 0) controller.close()
    } catch (error) {
      if (isCancelled) return
      report(error)
      controller.error(error)
      await cancel(error)
    }
  }

  async function cancel(reason: unknown): Promise<void> {
    isCancelled = true
    await release(reader, report, reason)
  }

  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 })
}

/** Frees what a source holds, such as a file. */
export async function release(reader: Reader, report: Report, reason?: unknown): Promise<void> {
  try {
    await reader.cancel(reason)
  } catch (error) {
    if (error !== reason) report(error)
  }
}

/** Passes over empty chunks, and gives nothing at the end. */
async function nextChunk(reader: Reader): Promise<Uint8Array | undefined> {
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const bytes = toBytes(read.value)
    if (bytes.length > 0) return bytes
  }
  return undefined
}

export function toBytes(chunk: unknown): Uint8Array {
  if (chunk instanceof Uint8Array) return chunk
  if (typeof chunk === 'string') return encoder.encode(chunk)
  throw new TypeError(`A streamed chunk must be a string or a Uint8Array, not ${typeof chunk}.`)
}

/** A stream that starts the generator at its first read. */
export function streamOf(chunks: AsyncGenerator<Uint8Array>): ReadableStream<Uint8Array> {
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const { done, value } = await chunks.next()
    if (done) controller.close()
    else controller.enqueue(value)
  }
  const cancel = (): void => void chunks.return(undefined).catch(() => {})
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 })
}
