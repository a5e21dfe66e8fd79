/**
 * A tag is the hash of a row. If the reply shows more or other than the row, a hash of the reply follows.
 * A write goes by the first part, and a cache by the whole.
 */
import { exchangeOf } from '@trieway/core/adapter'
import type { Next } from '@trieway/core/app'
import { isRecord } from '../is-record.ts'
import type { ContextOf } from './options.ts'
import type { Row } from './store.ts'

/** By exchange: the row's tag, and the JSON that it stands for by itself. */
const tagged = new WeakMap<object, { tag: string; json: string }>()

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

/** Runs around all of a resource's own middleware, and so sees the reply as they leave it. */
export async function tagReply(c: ContextOf<never>, next: Next): Promise<unknown> {
  const answer = await next()
  const row = tagged.get(exchangeOf(c))
  if (!row || c.responseHeaders.get('etag') !== row.tag) return answer
  const isData =
    typeof answer === 'string' ||
    Array.isArray(answer) ||
    (isRecord(answer) && !(Symbol.asyncIterator in answer))
  // A stream or a Response cannot be hashed, so no cache may take it for one that it has.
  const json = isData ? JSON.stringify(answer) : crypto.randomUUID()
  const tag = json === row.json ? row.tag : `${row.tag.slice(0, -1)}.${await hashOf(json)}"`
  c.setHeader('etag', tag)
  const cached =
    c.method === 'GET' || c.method === 'HEAD' ? tagsIn(c.header('if-none-match') ?? '') : []
  if (c.status === 200 && (cached.includes(tag) || cached.includes('*'))) c.status = 304
  return answer
}

function tagsIn(header: string): string[] {
  return header.split(',').map((given) => given.trim().replace(/^W\//, ''))
}

async function hashOf(text: string): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  return btoa(String.fromCharCode(...new Uint8Array(hash, 0, 18)))
}
