import { Buffer } from 'node:buffer'
import { isDeepStrictEqual } from 'node:util'
import type { Body, Header } from '../servers/server.ts'
import type { Reply } from './replies.ts'

const JSON_HEADER = /\r\ncontent-type: *application\/json/i

/** What is wrong with a reply, or undefined if nothing is. The order of keys does not matter. */
export function faultOf(
  { status, head, body }: Reply,
  expected: Body,
  headers: readonly Header[] = [],
): string | undefined {
  if (status !== 200) return `status ${status}, not 200`
  if (!JSON_HEADER.test(head)) return 'a type other than application/json'
  const lines = head.toLowerCase().split('\r\n')
  const missing = headers.find(
    ([name, value]) => !lines.includes(`${name}: ${value.toLowerCase()}`),
  )
  if (missing) return `no header ${missing.join(': ')}`
  const text = Buffer.from(body, 'latin1').toString()
  return isDeepStrictEqual(parse(text), expected)
    ? undefined
    : `${text}, not ${JSON.stringify(expected)}`
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
