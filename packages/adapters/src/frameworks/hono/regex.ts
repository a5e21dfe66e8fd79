import { countsUnits, takersOf, tokensOf } from '../regex-source.ts'

/**
 * What the regex of a `:name{regex}` can do, which decides where its route is held.
 * Each answer errs towards the slower place, which is right for any regex.
 */
export interface Regex {
  /** Without an outer `^` and `$`. */
  readonly source: string
  /** Whether its value may be other than one non-empty segment. */
  readonly spans: boolean
  /** Whether it may read a text differently by code point, as the engine does, and by UTF-16 unit. */
  readonly countsUnits: boolean
  /** Whether it has a lookahead or a `$`, and so would see what follows its value. */
  readonly looksAhead: boolean
  /** Whether it has a lookbehind, a `^` or a back-reference, and so would see what precedes it. */
  readonly looksBack: boolean
  /** Whether a lookahead could tell the end of its value from a slash. */
  readonly seesNext: boolean
  /** The same for a lookbehind, and the start. */
  readonly seesPrevious: boolean
  /** How many groups capture. */
  readonly groups: number
}

/** Throws a `SyntaxError` if it is no regex. */
export function readRegex(written: string): Regex {
  const tokens = tokensOf(written)
  const groups = (new RegExp(`|${new RegExp(written).source}`).exec('') as string[]).length - 1
  if (tokens[0] === '^') tokens.shift()
  if (tokens.at(-1) === '$') tokens.pop()
  const source = tokens.join('')
  const has = (kind: RegExp): boolean => tokens.some((token) => kind.test(token))
  return {
    source,
    // "\57" is a slash in octal.
    spans: has(/^\\\d/) || takersOf('/', tokens).length > 0 || new RegExp(source).test(''),
    countsUnits: countsUnits(source),
    looksAhead: has(/^(?:\$|\(\?[=!])/),
    looksBack: has(/^(?:\^|\(\?<[=!]|\\[1-9k])/),
    seesNext: seesPast(/^\(\?[=!]/, '$', tokens),
    seesPrevious: seesPast(/^\(\?</, '^', tokens),
    groups,
  }
}

/** The tokens within the lookarounds that start so. */
function within(opening: RegExp, tokens: string[]): string[] {
  let depth = 0
  return tokens.filter((token) => {
    if (depth > 0 ? token[0] === '(' : opening.test(token)) depth++
    else if (depth > 0 && token === ')') depth--
    return depth > 0
  })
}

function seesPast(opening: RegExp, anchor: string, tokens: string[]): boolean {
  const inner = within(opening, tokens)
  return inner.includes(anchor) || takersOf('/', inner).length > 0
}
