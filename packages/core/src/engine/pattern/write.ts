/**
 * The one writer of pattern syntax. Each dialect reads its source into tokens, and this spells them.
 *
 *   /{id}px:x   text "/", param id, text "px:x"   /:"id"px\:x
 */

export interface Token {
  kind: 'text' | 'param' | 'wildcard' | 'open' | 'close'
  /** The text itself, or the name of a parameter or wildcard. */
  text: string
  regex?: string
  optional?: boolean
  /** Its place in the source. */
  index: number
}

const BARE_NAME = /^[A-Za-z_$][\w$]*$/

/** With `isStrict`, it escapes more than our own syntax needs. */
export function spellTokens(tokens: Token[], isStrict: boolean): string[] {
  return tokens.map((token, at) => spell(token, tokens[at + 1], isStrict))
}

/** Writes text as a pattern that matches it and nothing else, whatever another router would make of it. */
export function escapePattern(text: string): string {
  return text.replace(/[:*(){}?\\[<+#%=\s]/g, '\\$&')
}

function spell(
  { kind, text, regex, optional }: Token,
  next: Token | undefined,
  isStrict: boolean,
): string {
  const beforeWord = next?.kind === 'text' && /^[\w$]/.test(next.text)
  if (kind === 'text') return isStrict ? escapePattern(text) : text.replace(/[:*(){}?\\]/g, '\\$&')
  // "{s}" would be refused as OpenAPI, and "{\s}" is the same group.
  if (kind === 'open') return beforeWord ? '{\\' : '{'
  if (kind === 'close') return '}'
  const suffix = (regex === undefined ? '' : `(${regex})`) + (optional ? '?' : '')
  const bare =
    BARE_NAME.test(text) &&
    (suffix !== '' || !(beforeWord || (isStrict && next && next.text !== '/')))
  if (kind === 'wildcard' && text === '*' && (suffix || !beforeWord)) return text + suffix
  const name = bare ? text : `"${text.replace(/["\\]/g, '\\$&')}"`
  return (kind === 'param' ? ':' : '*') + name + suffix
}
