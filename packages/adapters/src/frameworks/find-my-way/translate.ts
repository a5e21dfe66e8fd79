/** Writes a shape as one of our patterns, and reads the engine's values back. */
import { escapePattern, type Params, PatternError, Router } from '@trieway/core'
import type { Rules } from './rules.ts'
import { type DynamicPart, type PathShape, WILDCARD } from './shape.ts'
import { type Splitter, split } from './splitter.ts'

export interface Translation {
  readonly pattern: string
  /** The engine's name for each dynamic part. They are the route's own where they can be. */
  readonly keys: readonly string[]
}

/** What may send a regex to the runtime's `RegExp`. */
const MAY_BACKTRACK = /\(\?(?!:)|\\[1-9ck]/

/**
 * The limit on values is not the engine's: it counts for each, and a dynamic part may have several.
 * Slashes are tidied before the engine sees a path.
 */
export function newEngine<T>(rules: Rules): Router<T> {
  return new Router<T>({
    caseSensitive: rules.caseSensitive,
    allowEmptyParams: true,
    resolveDots: false,
    escapesMatchReserved: false,
    allowUnsafeRegex: true,
    warnings: 'off',
    maxUrlLength: Number.MAX_SAFE_INTEGER,
  })
}

export function translate({
  texts,
  dynamicParts,
}: Pick<PathShape, 'texts' | 'dynamicParts'>): Translation {
  const own = dynamicParts.map((dynamicPart) => dynamicPart.names[0])
  const usable = new Set(own).size === own.length && !own.includes('') && !own.includes('__proto__')
  const keys = usable ? own : own.map((_, index) => `value${index}`)
  let pattern = escapePattern(texts[0])
  for (const [index, dynamicPart] of dynamicParts.entries()) {
    const text = texts[index + 1]
    const endsSegment = text === '' ? index === dynamicParts.length - 1 : text[0] === '/'
    pattern += spell(keys[index], dynamicPart === WILDCARD, endsSegment) + escapePattern(text)
  }
  return { pattern, keys }
}

/** Without quotes where that is safe, since the engine adds a plain pattern faster. */
function spell(name: string, isWildcard: boolean, endsSegment: boolean): string {
  if (endsSegment && isWildcard && name === '*') return name
  const isBare = endsSegment && /^[a-z]\w*$/i.test(name)
  return (isWildcard ? '*' : ':') + (isBare ? name : `"${name.replace(/["\\]/g, '\\$&')}"`)
}

/** Returns a function that takes the route out again. */
export function addTo<T>(
  engine: Router<T>,
  method: string,
  dynamicParts: readonly DynamicPart[],
  { pattern, keys }: Translation,
  value: T,
): () => void {
  const regexes = dynamicParts.flatMap(({ splitter }, index) =>
    splitter ? [[keys[index], constraintOf(splitter)] as const] : [],
  )
  const options = regexes.length > 0 ? { where: Object.fromEntries(regexes) } : {}
  engine.add(method, pattern, value, options)
  return () => engine.remove(method, pattern, options)
}

/**
 * A regex with no automaton is run by `RegExp`, so it gets a lookahead that turns long segments
 * away first. That lookahead is also how a regex that the engine cannot compile is sent there.
 */
function constraintOf({ source, maxLength, countsUnits }: Splitter): RegExp {
  const regex = new RegExp(source)
  if (!countsUnits && !MAY_BACKTRACK.test(source) && compiles(regex)) return regex
  const most = maxLength < 2 ** 30 ? Math.max(Math.floor(maxLength), 0) : ''
  // The flag `u` forbids a bare "]", so the engine cannot add that flag.
  const bounded = new RegExp(`(?=[^]{0,${most}}$)${countsUnits ? ']{0}' : ''}${source}`)
  if (!countsUnits || compiles(bounded, true)) return bounded
  const reason =
    'find-my-way reads this regex by UTF-16 units, without the flag "u". Check the value in the handler.'
  throw new PatternError('SYNTAX', reason, source, 0)
}

/** The engine keeps recent automata, so the one built here serves the route as well. */
function compiles(regex: RegExp, allowUnsafeRegex = false): boolean {
  try {
    new Router({ allowUnsafeRegex }).add('GET', '/:value', null, { where: { value: regex } })
    return true
  } catch (error) {
    if (error instanceof PatternError) return false
    throw error
  }
}

/** The value of each parameter in these dynamic parts, or `undefined` if one is over the limit. */
export function valuesOf(
  dynamicParts: readonly DynamicPart[],
  keys: readonly string[],
  captured: Params,
  limit: number,
): string[] | undefined {
  const values: string[] = []
  for (let index = 0; index < dynamicParts.length; index++) {
    const dynamicPart = dynamicParts[index]
    const text = captured[keys[index]]
    const parts = dynamicPart.splitter ? split(dynamicPart.splitter, text) : [text]
    if (!parts) return undefined
    for (const part of parts) {
      if (part.length > limit && dynamicPart !== WILDCARD) return undefined
      values.push(part)
    }
  }
  return values
}
