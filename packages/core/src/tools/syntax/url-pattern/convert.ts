import type { Token } from '../../../engine/pattern/write.ts'
import { checkString, refuse } from '../errors.ts'
import { literal } from '../regexp/compile.ts'
import { writePattern } from '../write.ts'
import { splitsAlike } from './agree.ts'
import { type Part, partsOf } from './read.ts'

const REGEX_TOKEN = /\[(?:\\.|[^\]\\])*\]|\\(?:x..|u....|[pP]\{.*?\}|.)|\(\?<?[=!:]?|./gs
/** These see beyond the value there, or read the path before it is decoded. */
const UNSHARED = /^(?:[$^]|\\[bBk1-9]|\(\?<|\(\?$)|%|&&|--/
const ONE_SEGMENT = /^\[\^\\?\/\]\+\??$/

/** Converts the pathname of a `URLPattern`. An unnamed group has its number as its key. */
export function fromUrlPattern(pathname: string): string {
  checkString(pathname, 'A pathname')
  const parts = partsOf(pathname)
  // Our empty form would match "/", which URLPattern's does not. So one part has to stay.
  const canBeEmpty = parts.length > 0 && parts.every(isOptional)
  const isPlain = ({ prefix, name, regex, suffix, modifier }: Part): boolean =>
    prefix === '/' && name !== undefined && !regex && !suffix && modifier === '?'
  if (canBeEmpty && parts.length > 1 && !parts.every(isPlain)) {
    refuse(pathname, 0, 'Every part is optional. Convert a pathname for each first part.')
  }
  const tokens = parts.flatMap((part, at): Token[] => {
    const inner = tokensOf(pathname, part, at === parts.length - 1)
    if (!isOptional(part) || (canBeEmpty && at === 0) || inner.length === 0) return inner
    return [{ ...inner[0], kind: 'open' }, ...inner, { ...inner[0], kind: 'close' }]
  })
  const pattern = writePattern(pathname, tokens)
  if (splitsAlike(pattern)) return pattern
  return refuse(
    pathname,
    0,
    'Some paths fit this in two ways, and URLPattern may choose another than we do. Split it in two.',
  )
}

/** With no text around it, a repeated value is empty where it is not there. */
function isOptional({ prefix, suffix, modifier }: Part): boolean {
  return modifier === '?' || (modifier === '*' && prefix + suffix !== '')
}

function tokensOf(source: string, part: Part, isLast: boolean): Token[] {
  const { prefix, name, suffix, modifier, index } = part
  const text = (all: string): Token[] =>
    [...all].map((char) => ({ kind: 'text', text: char, index }))
  const repeats = modifier === '*' || modifier === '+'
  if (name === undefined) {
    if (repeats)
      refuse(source, index, 'Text that repeats has no value to go in. Write it as a regex group.')
    return text(prefix + suffix)
  }
  const one = part.regex ?? '[^/]+?'
  const between = literal(suffix + prefix)
  const regex = !repeats
    ? one
    : between
      ? `(?:${one})(?:${between}(?:${one}))*`
      : `(?:${one})${modifier}`
  return [
    ...text(prefix),
    { ...kindOf(source, index, regex, isLast && !suffix), text: name, index },
    ...text(suffix),
  ]
}

/** A value that may be empty, or hold a slash, is a wildcard. */
function kindOf(
  source: string,
  index: number,
  regex: string,
  isLast: boolean,
): Pick<Token, 'kind' | 'regex'> {
  if (regex === '.*') return { kind: 'wildcard' }
  if (ONE_SEGMENT.test(regex) && regex.endsWith('?')) return { kind: 'param' }
  const tokens: string[] = regex.match(REGEX_TOKEN) ?? []
  if (tokens.some((token) => UNSHARED.test(token) || (!isLast && /^\(\?[=!]/.test(token)))) {
    refuse(
      source,
      index,
      'This regex would see the path otherwise here: decoded, and only its own value. Simplify it.',
    )
  }
  const takes = (part: string, text: string): boolean => {
    try {
      return new RegExp(`^(?:${part})$`, 'u').test(text)
    } catch {
      return false
    }
  }
  const spans = takes(regex, '') || tokens.some((token) => takes(token, '/'))
  // URLPattern sees a line break, and a slash that is data, as escapes.
  const decoded = tokens.map((token) =>
    token === '.'
      ? '[^]'
      : !spans && token.startsWith('[^')
        ? token.replace(/^\[\^\\?\/(?!-)/, '[^')
        : token,
  )
  return { kind: spans ? 'wildcard' : 'param', regex: decoded.join('') }
}
