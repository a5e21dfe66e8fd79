/**
 * Patterns as data, so that the tests need no parser. A pattern is a list of parts:
 *
 *   { text: '/users/' }
 *   { param: 'id', regex: '\\d+', optional: true }
 *   { wildcard: 'rest' }
 *   { group: [...parts] }
 */

/** A separator. It differs from the character '/', which a path gets by writing %2F. */
export const SLASH = Symbol('/')

/** Where an optional parameter was left out. */
const GAP = Symbol('gap')

export function print(parts) {
  return parts.map((part, i) => printPart(part, parts[i + 1])).join('')
}

function printPart(part, next) {
  if (part.group) return `{${print(part.group)}}${part.optional ? '?' : ''}`
  if (part.wildcard) return part.wildcard === '*' ? '*' : `*${part.wildcard}`
  if (!part.param) return part.text.replace(/[:*(){}?\\%#]/g, '\\$&')

  const runsIntoText = !part.regex && /^[\w$À-ӿ]/.test(next?.text ?? '')
  const name = runsIntoText ? `"${part.param}"` : part.param
  return `:${name}${part.regex ? `(${part.regex})` : ''}${part.optional ? '?' : ''}`
}

/**
 * Every form of a pattern, leftmost part present first. A form is a list of tokens: SLASH,
 * single characters, and the pattern's own parameter and wildcard parts.
 */
export function formsOf(parts) {
  return expand(parts).map((tokens) => {
    const form = closeGaps(tokens)
    return form.length > 0 ? form : [SLASH]
  })
}

function expand([part, ...rest]) {
  if (!part) return [[]]
  const tails = expand(rest)
  return choices(part).flatMap((head) => tails.map((tail) => [...head, ...tail]))
}

function choices(part) {
  if (part.group) return [...expand(part.group), []]
  if (part.text) return [[...part.text].map((char) => (char === '/' ? SLASH : char))]
  return part.optional ? [[part], [GAP]] : [[part]]
}

/** A segment made of nothing but gaps goes, and its slash with it. */
function closeGaps(tokens) {
  const segments = [[]]
  for (const token of tokens) {
    if (token === SLASH) segments.push([])
    segments.at(-1).push(token)
  }
  return segments
    .filter(([, ...body]) => body.length === 0 || body.some((token) => token !== GAP))
    .flat()
    .filter((token) => token !== GAP)
}
