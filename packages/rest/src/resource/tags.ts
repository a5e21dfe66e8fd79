/** A row's ETag, and the check of `If-Match`. */
import type { Row } from './store.ts'

/** Of the visible fields alone: a hash of a hidden one would let a client guess it. */
export async function tagOf(row: Row, visible: readonly string[]): Promise<string> {
  const text = JSON.stringify(visible.map((name) => row[name] ?? null))
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  return `"${btoa(String.fromCharCode(...new Uint8Array(hash, 0, 18)))}"`
}

/** As RFC 9110 has it, a weak tag matches nothing. */
export function isMatch(ifMatch: string, tag: string): boolean {
  return ifMatch.split(',').some((given) => given.trim() === tag)
}
