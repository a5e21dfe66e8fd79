/** Reads the source of a RegExp that a framework would run without the flag `u`. */

const TOKEN = /\[(?:\\.|[^\]\\])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)|\(\?<?[=!]|./gs
const ATOM = /^(?:[./]$|\[|\\[^bBk\d])/
/** Regexes that may mean one thing with the flag `u` and another without, as `[\x80-\uffff]` does. */
const UNICODE_SYNTAX = /\\[pPu]\{|\\u[d-fD-F]|[\ud800-\uffff]/
const SURROGATE = '\ud800'

/** A class or an escape is one token, so a brace or a slash within it is not taken for syntax. */
export function tokensOf(source: string): string[] {
  return source.match(TOKEN) ?? []
}

/** The places of the atoms that match a character which is no letter. */
export function takersOf(char: string, tokens: string[]): number[] {
  return tokens.flatMap((token, at) =>
    ATOM.test(token) && new RegExp(token).test(char) ? [at] : [],
  )
}

/** Whether it may read a text differently by code point, as the engine does, and by UTF-16 unit. */
export function countsUnits(source: string): boolean {
  if (UNICODE_SYNTAX.test(source)) return true
  const tokens = tokensOf(source)
  const wide = takersOf(SURROGATE, tokens)
  if (wide.length !== 1) return wide.length > 1
  // One uncounted run, as in `.+\.png`, takes both halves of a surrogate pair or neither.
  const countsGroup = tokens.some((token, at) => token === ')' && tokens[at + 1] === '{')
  return countsGroup || !/^[*+]$/.test(tokens[wide[0] + 1] ?? '')
}
