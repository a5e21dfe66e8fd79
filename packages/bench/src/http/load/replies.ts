// Reads HTTP/1.1 replies from text that has one character for each byte.

export interface Reply {
  readonly status: number
  /** The status line and the headers. */
  readonly head: string
  readonly body: string
}

const CONTENT_LENGTH = /\r\ncontent-length: *(\d+)/i
const CHUNKED = /\r\ntransfer-encoding: *chunked/i
const STATUS_AT = 'HTTP/1.1 '.length

/** Cuts what arrives on one connection into replies, however it was split into packets. */
export class ReplyReader {
  #text = ''

  push(text: string): void {
    this.#text += text
  }

  /** The next reply, or null until all of it has come. */
  next(): Reply | null {
    const text = this.#text
    const headEnd = text.indexOf('\r\n\r\n')
    if (headEnd === -1) return null
    const head = text.slice(0, headEnd)
    const read = readBody(text, head, headEnd + 4)
    if (read === null) return null
    this.#text = text.slice(read.end)
    return { status: Number(head.slice(STATUS_AT, STATUS_AT + 3)), head, body: read.body }
  }
}

type Read = { readonly body: string; readonly end: number } | null

function readBody(text: string, head: string, start: number): Read {
  const length = CONTENT_LENGTH.exec(head)
  if (length === null && CHUNKED.test(head)) return readChunks(text, start)
  const end = start + Number(length?.[1] ?? 0)
  return end > text.length ? null : { body: text.slice(start, end), end }
}

function readChunks(text: string, start: number): Read {
  let body = ''
  for (let at = start; ; ) {
    const lineEnd = text.indexOf('\r\n', at)
    if (lineEnd === -1) return null
    const size = Number.parseInt(text.slice(at, lineEnd), 16)
    if (!(size >= 0)) throw new Error('it sent a malformed chunk')
    at = lineEnd + 2 + size + 2
    if (at > text.length) return null
    if (size === 0) return { body, end: at }
    body += text.slice(lineEnd + 2, at - 2)
  }
}
