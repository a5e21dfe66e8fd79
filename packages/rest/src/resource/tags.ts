/**
 * A tag is the hash of a row. If the reply shows more or other than the row, a hash of the reply follows.
 * A write goes by the first part, and a cache by the whole.
 */
import { beforeSending, exchangeOf } from '@trieway/core/adapter'
import type { Next } from '@trieway/core/app'
import { isRecord } from '../is-record.ts'
import type { ContextOf } from './options.ts'
import type { Row } from './store.ts'

/** A row's tag, and the JSON that it stands for by itself. */
interface Tagged {
  tag: string
  json: string
}

/** By exchange. */
const tagged = new WeakMap<object, Tagged>()

/** Of the visible fields alone: a hash of a hidden one would let a client guess it. */
export async function tagOf(row: Row, visible: readonly string[]): Promise<string> {
  return `"${await hashOf(JSON.stringify(visible.map((name) => row[name] ?? null)))}"`
}

/** Whether a header lists a tag of this row. Compression may have weakened it, or added to its end. */
export function namesRow(header: string, tag: string): boolean {
  return tagsIn(header).some((given) => given.startsWith(tag.slice(0, -1)))
}

/** `shown` is the row as the client would get it, with nothing added. */
export function setTag(c: ContextOf<never>, tag: string, shown: Row): void {
  c.setHeader('etag', tag)
  tagged.set(exchangeOf(c), { tag, json: JSON.stringify(shown) })
}

/**
 * Runs around all of a resource's own middleware. The reply is tagged as they leave it, for the app's
 * middleware that reads tags, and again as that leaves it. Only then is it known to be one that the client has.
 */
export async function tagReply(c: ContextOf<never>, next: Next): Promise<unknown> {
  const answer = await next()
  const row = tagged.get(exchangeOf(c))
  if (!row) return answer
  beforeSending(c, (last) => retag(c, row, last, c.method === 'GET' || c.method === 'HEAD'))
  return retag(c, row, answer, false)
}

async function retag(
  c: ContextOf<never>,
  row: Tagged,
  answer: unknown,
  mayBeCached: boolean,
): Promise<unknown> {
  const response = answer instanceof Response ? answer : undefined
  const current = response?.headers.get('etag') ?? c.responseHeaders.get('etag')
  if (!current || !namesRow(current, row.tag)) return answer
  const content = await contentOf(answer)
  const own = content === row.json ? row.tag : `${row.tag.slice(0, -1)}.${await hashOf(content)}"`
  const tag = current.startsWith('W/') ? `W/${own}` : own
  c.setHeader('etag', tag)
  const cached = mayBeCached ? tagsIn(c.header('if-none-match') ?? '') : []
  const isCached = (response ?? c).status === 200 && (cached.includes(own) || cached.includes('*'))
  if (!response) {
    if (isCached) c.status = 304
    return answer
  }
  if (!isCached && tag === current) return answer
  const headers = new Headers(response.headers)
  headers.set('etag', tag)
  if (!isCached) return new Response(response.body, { status: response.status, headers })
  response.body?.cancel()
  return new Response(null, { status: 304, headers })
}

/** What may be long or endless is not read, so no cache may take it for a reply that it has. */
async function contentOf(answer: unknown): Promise<string> {
  if (
    answer instanceof Response &&
    /^application\/json/.test(`${answer.headers.get('content-type')}`)
  ) {
    const copy = answer.clone()
    // Compressed bytes are no text.
    return answer.headers.has('content-encoding')
      ? new Uint8Array(await copy.arrayBuffer()).join()
      : copy.text()
  }
  const isData =
    typeof answer === 'string' ||
    Array.isArray(answer) ||
    (isRecord(answer) && !(Symbol.asyncIterator in answer))
  return isData ? JSON.stringify(answer) : crypto.randomUUID()
}

function tagsIn(header: string): string[] {
  return header.split(',').map((given) => given.trim().replace(/^W\//, ''))
}

async function hashOf(text: string): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  return btoa(String.fromCharCode(...new Uint8Array(hash, 0, 18)))
}
