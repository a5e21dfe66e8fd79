/**
 * The one writer of pattern syntax. Each dialect reads its source into tokens, and this spells them.
 *
 *   /{id}px:x   text "/", param id, text "px:x"   /:"id"px\:x
 */

import { readSettings } from '../../engine/base/settings.ts'
import { PatternError } from '../../engine/pattern/error.ts'
import { type Form, formsOf } from '../../engine/pattern/forms.ts'
import type { Pattern } from '../../engine/pattern/parse.ts'
import { syntaxWarning } from '../../engine/pattern/spellings.ts'
import { planRoute } from '../../engine/table/plan.ts'
import { reasonOf } from './errors.ts'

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

/** Whatever a router would refuse in the result is reported at its place in `source`. */
export function writePattern(source: string, tokens: Token[]): string {
  const spelt = spellTokens(tokens, false)
  const pattern = spelt.join('')
  try {
    planRoute(pattern, readSettings({ allowUnsafeRegex: true }))
  } catch (error) {
    if (!(error instanceof PatternError)) throw error
    let end = 0
    const at = spelt.findIndex(({ length }) => {
      end += length
      return end > error.index
    })
    throw new PatternError(error.code, reasonOf(error), source, tokens[at]?.index ?? 0)
  }
  // Text that looks like another router's syntax is escaped, so that no router refuses it.
  return syntaxWarning(pattern) ? spellTokens(tokens, true).join('') : pattern
}

/** With `isStrict`, it escapes more than our own syntax needs. */
export function spellTokens(tokens: Token[], isStrict: boolean): string[] {
  return tokens.map((token, at) => spell(token, tokens[at + 1], isStrict))
}

/** The forms that a router with no options would hold. */
export function plainForms(pattern: Pattern): Form[] {
  return formsOf(pattern, {})
}

export function withLeadingSlash(tokens: Token[]): Token[] {
  return isSlash(tokens[0]) ? tokens : [{ kind: 'text', text: '/', index: 0 }, ...tokens]
}

export function isSlash(token: Token | undefined): boolean {
  return token?.kind === 'text' && token.text === '/'
}

export function escapeText(text: string): string {
  return text.replace(/[:*(){}?\\]/g, '\\$&')
}

function spell(
  { kind, text, regex, optional }: Token,
  next: Token | undefined,
  isStrict: boolean,
): string {
  const beforeWord = next?.kind === 'text' && /^[\w$]/.test(next.text)
  if (kind === 'text')
    return isStrict ? text.replace(/[:*(){}?\\[<+#%=\s]/g, '\\$&') : escapeText(text)
  // "{s}" would be refused as OpenAPI, and "{\s}" is the same group.
  if (kind === 'open') return beforeWord ? '{\\' : '{'
  if (kind === 'close') return '}'
  const suffix = (regex === undefined ? '' : `(${regex})`) + (optional ? '?' : '')
  const bare =
    BARE_NAME.test(text) && (suffix !== '' || !(beforeWord || (isStrict && next && !isSlash(next))))
  if (kind === 'wildcard' && text === '*' && !beforeWord) return text
  const name = bare ? text : `"${text.replace(/["\\]/g, '\\$&')}"`
  return (kind === 'param' ? ':' : '*') + name + suffix
}
