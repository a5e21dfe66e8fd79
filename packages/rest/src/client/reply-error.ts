import { HttpError } from '@trieway/core/app'
import { textIfAny } from './charset.ts'
import type { Deadline } from './deadline.ts'
import { join, readInto, streamOf } from './read.ts'
import type { Reply } from './types.ts'

const MOST_BYTES = 1024 * 1024
const BAD_GATEWAY = 502

/** The `code` and `message` that open a JSON object, in either order. */
const OPENING = /^\s*\{(\s*"(code|message)"\s*:\s*"([^"\\]|\\.){0,4096}"\s*,?){1,2}/

/** A reply with a status of 400 or more. Its `headers` are empty: the server's are in `reply`. */
export class ReplyError extends HttpError {
  /** The name of its class. */
  override name = 'ReplyError'
  readonly #reply: Reply

  constructor(reply: Reply) {
    const { status, body } = reply
    const { code, message } = Object(typeof body === 'string' ? openingOf(body) : body)
    super(status > 599 ? BAD_GATEWAY : status, wordsIn(message), { code: wordsIn(code) })
    this.#reply = reply
  }

  /** Its body is parsed if it is JSON, and else is text. A getter, so that logs leave it out. */
  get reply(): Reply {
    return this.#reply
  }

  /** What another server said is not for an app's own client. */
  [Symbol.for('trieway.shown')](): HttpError {
    return new HttpError(BAD_GATEWAY)
  }
}

/** The status is the news, so a body that breaks off is taken as far as it came. */
export async function errorOf(response: Response, deadline: Deadline): Promise<ReplyError> {
  const { status, headers } = response
  const chunks: Uint8Array[] = []
  await readInto(chunks, streamOf(response, deadline), MOST_BYTES).catch(() => {})
  deadline.signal.throwIfAborted()
  const text = textIfAny(join(chunks), headers, false)
  return new ReplyError({ status, headers, body: text ? jsonOrText(text) : undefined })
}

/** JSON that was cut short still tells its code. */
function openingOf(text: string): unknown {
  const opening = OPENING.exec(text)?.[0]
  return opening && jsonOrText(opening.replace(/,?$/, '}'))
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

function wordsIn(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value)
  return typeof value === 'string' && value !== '' ? value : undefined
}
