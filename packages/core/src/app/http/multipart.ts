/**
 * Parses `multipart/form-data`, and throws for a malformed body.
 *
 * No runtime's `formData()` is safe for it. Deno's drops the last field of a body that is cut short, Bun's
 * misreads unquoted names, and all three garble a binary part that has no filename. Of the libraries,
 * `@remix-run/multipart-parser` 1.1 merges an empty field with the next, and busboy needs Node's streams.
 */
import type { Bytes } from './body.ts'
import { decodeText } from './charset.ts'
import { parametersOf } from './header-parameters.ts'

const [TAB, LF, CR, SPACE, DASH] = [9, 10, 13, 32, 45]
const TEXT_TYPE = /^text|json|xml|urlencoded|charset/i
const MAX_HEAD = 16_384
const BLANK_LINE = Uint8Array.of(CR, LF, CR, LF)

export function parseMultipart(bytes: Bytes, type: string): FormData {
  const boundary = parametersOf(type).get('boundary')
  if (!boundary) throw new Error('No boundary')
  const form = new FormData()
  for (const part of partsOf(bytes, boundary)) {
    let end = indexOf(part.subarray(0, MAX_HEAD), BLANK_LINE, 0)
    // A part may end with the line break of its last header, and have no body.
    if (end < 0 && part.length < MAX_HEAD && part.at(-1) === LF) end = part.length
    if (end < 0) throw new Error("No end to a part's headers")
    addPart(form, decodeText(part.subarray(0, end)), part.subarray(end + BLANK_LINE.length))
  }
  return form
}

/** Each starts with the line break that ends its boundary's line. */
function* partsOf(bytes: Bytes, boundary: string): Generator<Bytes> {
  const delimiter = new TextEncoder().encode(`\r\n--${boundary}`)
  // The first needs no line break before it.
  const isAtStart = standsAt(bytes, delimiter.subarray(2), 0)
  let start: number | undefined
  for (let at = isAtStart ? -2 : indexOf(bytes, delimiter, 0); at !== -1; ) {
    let after = at + delimiter.length
    const isLast = bytes[after] === DASH && bytes[after + 1] === DASH
    if (isLast) after += 2
    while (bytes[after] === SPACE || bytes[after] === TAB) after++
    const endsLine = bytes[after] === CR && bytes[after + 1] === LF
    // Or else it is content that only starts as a boundary does.
    if (endsLine || (isLast && (after === bytes.length || bytes[after] === LF))) {
      if (start !== undefined) yield bytes.subarray(start, at)
      if (isLast) return
      start = after
    }
    at = indexOf(bytes, delimiter, after)
  }
  throw new Error('No closing boundary')
}

function addPart(form: FormData, head: string, sent: Bytes): void {
  const header = (name: string): string | undefined =>
    head
      .replace(/\r\n(?=[ \t])/g, '')
      .split('\r\n')
      .find((line) => line.toLowerCase().startsWith(`${name}:`))
      ?.slice(name.length + 1)
      .trim()
  const disposition = header('content-disposition') ?? ''
  const parameters = parametersOf(disposition)
  const name = nameIn(parameters, 'name')
  if (name === undefined || !/^form-data\s*;/i.test(disposition)) throw new Error('No name')

  const encoding = header('content-transfer-encoding')?.toLowerCase() ?? 'binary'
  if (!/^(binary|[78]bit|base64)$/.test(encoding)) throw new Error('An unknown encoding')
  const content = encoding === 'base64' ? fromBase64(decodeText(sent)) : sent
  const type = header('content-type') ?? 'text/plain'
  const filename = nameIn(parameters, 'filename')
  if (filename === undefined && TEXT_TYPE.test(type)) form.append(name, decodeText(content, type))
  else form.append(name, new File([content], filename ?? 'blob', { type }))
}

/** Browsers and curl escape three characters. .NET sends a name beyond ASCII in either of the other forms. */
function nameIn(parameters: Map<string, string>, key: string): string | undefined {
  const [, escaped] = /^utf-8'[\w-]*'(.*)$/is.exec(parameters.get(`${key}*`) ?? '') ?? []
  if (escaped !== undefined) return decodeURIComponent(escaped)
  const name = parameters.get(key)
  const [, base64] = /^=\?utf-8\?B\?([\w+/=]*)\?=$/i.exec(name ?? '') ?? []
  if (base64 !== undefined) return decodeText(fromBase64(base64))
  return name?.replace(/%(?:22|0D|0A)/g, (one) => decodeURIComponent(one))
}

function fromBase64(text: string): Bytes {
  return Uint8Array.from(atob(text), (char) => char.charCodeAt(0))
}

/** A boundary holds no CR, so tries do not overlap, and the time is linear. */
function indexOf(bytes: Bytes, wanted: Uint8Array, from: number): number {
  let at = bytes.indexOf(CR, from)
  while (at >= 0 && !standsAt(bytes, wanted, at)) at = bytes.indexOf(CR, at + 1)
  return at
}

function standsAt(bytes: Bytes, wanted: Uint8Array, at: number): boolean {
  return wanted.every((byte, offset) => bytes[at + offset] === byte)
}
