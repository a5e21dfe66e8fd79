/** What the converters share: their tokens become a pattern that a router takes. */
import { readSettings } from '../../engine/base/settings.ts'
import { PatternError } from '../../engine/pattern/error.ts'
import { type Form, formsOf } from '../../engine/pattern/forms.ts'
import type { Pattern } from '../../engine/pattern/parse.ts'
import { foreignSyntax } from '../../engine/pattern/spellings.ts'
import { spellTokens, type Token } from '../../engine/pattern/write.ts'
import { planRoute } from '../../engine/table/plan.ts'
import { reasonOf } from './errors.ts'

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
  return foreignSyntax(pattern) ? spellTokens(tokens, true).join('') : pattern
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
