/**
 * The right side of a rewrite rule: URL text, with places that take the captures in order.
 *
 *   files/**?by=*   "/files/", a capture with its slashes, "?by=", a capture
 */
import { checkString, refuse } from '../errors.ts'

interface Slot {
  capture: number
  keepsSlashes: boolean
}

type Piece = string | Slot

/** By number. A `**` that stands for no folder has none. */
type Captures = Readonly<Record<number, string | undefined>>

export interface Target {
  path: Piece[]
  query: Piece[]
}

/**
 * Stands for `%2F` while a URL is matched, since the router decodes it to a slash like any other.
 * It is a lone surrogate, which no escape can spell.
 */
const ENCODED_SLASH = '\udc2f'
const LONE_SURROGATE = /\p{Cs}/gu

const TARGET_TOKEN = /\*+|\\\*|%[\da-f]{2}|./gisu
const URL_TEXT = /^(?:[\w/?.~!$&'()+,;=:@-]|%..)$/
const OTHER_HOST = /^(?:[a-z][a-z\d+.-]*:)?\/\//i
/** Servers and browsers resolve `%2E` as they do a dot, so no encoding makes these harmless. */
const MOVES_ELSEWHERE = /^\/\/|\/(?:\.|%2e){1,2}(?:\/|$)/i

export function readTarget(source: string, captures: number): Target {
  checkString(source, 'The target of a rule')
  if (OTHER_HOST.test(source)) refuse(source, 0, 'A target is a path. Remove the host.')
  const target: Target = { path: source[0] === '/' ? [] : ['/'], query: [] }
  let pieces = target.path
  let capture = 0
  for (const { 0: found, index } of wellFormed(source).matchAll(TARGET_TOKEN)) {
    if (found === '#') refuse(source, index, 'Write "*" for a capture, or "%23" for a "#".')
    if (found === '?' && pieces === target.path) pieces = target.query
    else if (found[0] !== '*') pieces.push(encodeText(found))
    else if (found.length > 2) refuse(source, index, 'Write "*", or "**" to keep slashes.')
    else if (capture < captures) pieces.push({ capture: capture++, keepsSlashes: found === '**' })
    else refuse(source, index, 'The glob has no capture left for this. Write "\\*" for a star.')
  }
  if (MOVES_ELSEWHERE.test(fill(target.path, { ...new Array(captures).fill('x') }))) {
    refuse(source, source.search(/(?<=^|\/)(?:\.|%2e)/i), 'Remove this "." or ".." segment.')
  }
  return target
}

function encodeText(text: string): string {
  return text === '\\*' ? '*' : URL_TEXT.test(text) ? text : encodeURIComponent(text)
}

function wellFormed(text: string): string {
  return text.replace(LONE_SURROGATE, '\ufffd')
}

/** The URL to match, so that `fillTarget` can tell an encoded slash from a separator. */
export function markEncodedSlashes(url: string): string {
  return wellFormed(url).replace(/%2f/gi, ENCODED_SLASH)
}

/** The new URL, with the query and fragment of `tail`. `null` if the captures cannot stay data. */
export function fillTarget(target: Target, captures: Captures, tail: string): string | null {
  const path = fill(target.path, captures)
  if (MOVES_ELSEWHERE.test(path)) return null
  const query = fill(target.query, captures, false)
  if (query === '') return path + tail
  return `${path}?${query}${tail.replace(/^\?(?=[^#])/, '&').replace(/^\?/, '')}`
}

function fill(pieces: Piece[], captures: Captures, isPath = true): string {
  let url = ''
  let isFolderMissing = false
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      // Where there is no folder, the slashes around it are one.
      if (!(isFolderMissing && piece === '/')) url += piece
      isFolderMissing = false
    } else {
      const value = captures[piece.capture]
      isFolderMissing = isPath && value === undefined && url.endsWith('/')
      url += (value ?? '')
        .split('/')
        .map(encodeSegment)
        .join(piece.keepsSlashes ? '/' : '%2F')
    }
  }
  return url
}

function encodeSegment(segment: string): string {
  return encodeURIComponent(segment.replace(LONE_SURROGATE, '/'))
}
