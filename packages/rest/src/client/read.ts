/** A reply's body, as a stream that obeys the deadline or as a value. */
import type { Deadline } from './deadline.ts'
import type { RequestOptions } from './types.ts'

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i
const TEXT_TYPE = /^$|^text\/|^[^;]*([/+]xml|urlencoded)\s*(;|$)|;\s*charset=/i

/** Calls `onEnd` once the stream is read, broken or cancelled. */
export function streamOf(
  response: Response,
  { signal }: Deadline,
  onEnd?: () => void,
): ReadableStream<Uint8Array> {
  const reader = (response.body ?? new Blob().stream()).getReader()
  let abort: () => void
  const end = (): void => {
    signal.removeEventListener('abort', abort)
    reader.cancel().catch(() => {})
    onEnd?.()
  }
  return new ReadableStream({
    start(controller) {
      abort = () => {
        controller.error(signal.reason)
        end()
      }
      if (signal.aborted) abort()
      else signal.addEventListener('abort', abort)
    },
    async pull(controller) {
      try {
        const { done, value } = await reader.read()
        if (!done) return controller.enqueue(value)
        controller.close()
      } catch (error) {
        controller.error(error)
      }
      end()
    },
    cancel: end,
  })
}

/** Adds to `chunks` as they come, so that the caller has them even if the stream breaks. */
export async function readInto(
  chunks: Uint8Array[],
  stream: ReadableStream<Uint8Array>,
  limit = Infinity,
): Promise<void> {
  const reader = stream.getReader()
  for (let room = limit; room > 0; ) {
    const { done, value } = await reader.read()
    if (done) return
    chunks.push(value.subarray(0, room))
    room -= value.length
  }
  await reader.cancel()
}

export function join(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

export function decode(
  bytes: Uint8Array,
  { status, headers }: Response,
  as: RequestOptions['as'],
): unknown {
  if (as === 'bytes') return bytes
  if (as === 'text') return textIn(bytes, headers)
  if (bytes.length === 0) return undefined
  const type = headers.get('content-type') ?? ''
  if (as !== 'json' && !JSON_TYPE.test(type)) {
    return TEXT_TYPE.test(type) ? textIn(bytes, headers) : bytes
  }
  try {
    return JSON.parse(new TextDecoder().decode(bytes))
  } catch (cause) {
    const message = `The body of the ${status} reply is not JSON. To see it, pass as: 'text'.`
    throw new SyntaxError(message, { cause })
  }
}

/** In the reply's charset, or in UTF-8 if it names none that is known. */
export function textIn(bytes: Uint8Array, headers: Headers): string {
  const charset = /;\s*charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1]
  try {
    return new TextDecoder(charset).decode(bytes)
  } catch {
    return new TextDecoder().decode(bytes)
  }
}
