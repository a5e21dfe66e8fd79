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
  /** How many groups capture. */
  readonly groups: number
}

const TOKEN = /\[(?:\\.|[^\]\\])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)|\(\?<?[=!]|./gs
const ATOM = /^(?:[./]$|\[|\\[^bBk\d])/
/** Regexes that may mean one thing with the flag `u` and another without, as `[\x80-\uffff]` does. */
const UNICODE_SYNTAX = /\\[pPu]\{|\\u[d-fD-F]|[\ud800-\uffff]/
const SURROGATE = '\ud800'

/** A class or an escape is one token, so a brace or a slash within it is not taken for syntax. */
export function tokensOf(source: string): string[] {
  return source.match(TOKEN) ?? []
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
    countsUnits: UNICODE_SYNTAX.test(source) || maySplitPairs(tokens),
    looksAhead: has(/^(?:\$|\(\?[=!])/),
    looksBack: has(/^(?:\^|\(\?<[=!]|\\[1-9k])/),
    groups,
  }
}

/** The places of the atoms that match a character. */
function takersOf(char: string, tokens: string[]): number[] {
  return tokens.flatMap((token, at) => (ATOM.test(token) && takes(token, char) ? [at] : []))
}

function takes(atom: string, char: string): boolean {
  return new RegExp(atom).test(char)
}

/** One uncounted run, as in `.+\.png`, takes both halves of a surrogate pair or neither. */
function maySplitPairs(tokens: string[]): boolean {
  const wide = takersOf(SURROGATE, tokens)
  if (wide.length !== 1) return wide.length > 1
  const countsGroup = tokens.some((token, at) => token === ')' && tokens[at + 1] === '{')
  return countsGroup || !/^[*+]$/.test(tokens[wide[0] + 1] ?? '')
}
