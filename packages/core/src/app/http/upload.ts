/** Reads a body that is still on its way. If it stalls or breaks off, that is the client's error. */
import { HttpError } from './errors.ts'

/** The timeout starts anew after this many bytes, so a trickle ends and a steady upload goes on. */
const PROGRESS = 64 * 1024

/** Only the time spent waiting for the client counts towards `timeout`. */
export async function* readUpload(
  body: AsyncIterable<Uint8Array>,
  timeout = Number.POSITIVE_INFINITY,
): AsyncGenerator<Uint8Array> {
  const chunks = body[Symbol.asyncIterator]()
  let waited = 0
  let received = 0
  try {
    while (true) {
      const start = performance.now()
      const { done, value } = await nextWithin(chunks, timeout - waited)
      if (done) return
      waited += performance.now() - start
      received += value.length
      if (received >= PROGRESS) waited = received = 0
      yield value
    }
  } finally {
    // Not awaited: it waits for a read that is under way.
    chunks.return?.().catch(() => {})
  }
}

function nextWithin(
  chunks: AsyncIterator<Uint8Array>,
  ms: number,
): Promise<IteratorResult<Uint8Array>> {
  return new Promise((resolve, reject) => {
    const timer = Number.isFinite(ms)
      ? setTimeout(() => reject(stalled()), Math.max(ms, 0))
      : undefined
    chunks.next().then(
      (result) => {
        clearTimeout(timer)
        resolve(result)
      },
      (error) => {
        clearTimeout(timer)
        reject(error instanceof HttpError ? error : cutShort())
      },
    )
  })
}

function stalled(): HttpError {
  const headers = { connection: 'close' }
  return new HttpError(408, 'The request body took too long to arrive', { headers })
}

export function cutShort(): HttpError {
  return new HttpError(400, 'The request body was cut short')
}
