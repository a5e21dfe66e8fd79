/** A reply's body, as a stream that obeys the deadline or as a value. */
import { textIfAny, textIn } from './charset.ts'
import type { Deadline } from './deadline.ts'
import type { RequestOptions } from './types.ts'

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i
const TEXT_TYPE = /^text\/|^[^;]*([/+]xml|urlencoded)\s*(;|$)/i
/** Some servers add a charset to every type. */
const BINARY_TYPE =
  /^(image|audio|video|font|model)\/|^[^;]*(octet-stream|pdf|zip|wasm|protobuf|msgpack|cbor)/i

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
    if (TEXT_TYPE.test(type)) return textIn(bytes, headers)
    const mayBeText = type === '' || (/;\s*charset=/i.test(type) && !BINARY_TYPE.test(type))
    const text = mayBeText ? textIfAny(bytes, headers) : undefined
    return text === undefined || text.includes('\0') ? bytes : text
  }
  const text = textIn(bytes, headers)
  try {
    return JSON.parse(text)
  } catch (cause) {
    const message = `The body of the ${status} reply is not JSON. To see it, pass as: 'text'.`
    throw new SyntaxError(message, { cause })
  }
}
