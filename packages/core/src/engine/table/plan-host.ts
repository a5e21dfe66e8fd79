/**
 * A host pattern is matched as if it were a path, so a tree tells thousands of them apart.
 *
 *   :tenant.example.com   is planned as   /:tenant/example/com
 */
import { Char } from '../base/chars.ts'
import { Automaton } from '../base/layout.ts'
import { MAX_AUTHORITY_LENGTH } from '../base/limits.ts'
import type { Settings } from '../base/settings.ts'
import type { Where } from '../base/types.ts'
import { PatternError } from '../pattern/error.ts'
import type { Form } from '../pattern/forms.ts'
import { fail, namesOf, type Pattern, parsePattern } from '../pattern/parse.ts'
import type { Check } from '../regex/check.ts'
import type { Checks } from '../tree/segments.ts'
import { AUTHORITY, asPath } from '../url/host.ts'
import { checksOf } from './plan.ts'

export interface HostPlan {
  form: Form
  checks: Checks
  /** The keys that it gives `params`. A bare `*` gives none, which leaves that key to the path. */
  names: string[]
}

export function planHost(host: string, settings: Settings, where?: Where): HostPlan {
  try {
    const isAddress = /^\[[\da-f:.]+\]$/i.test(host)
    const pattern = parsePattern(`/${isAddress ? host.replaceAll(':', '\\:') : host}`)
    return {
      form: formOf(pattern, isAddress),
      checks: new Map(
        [...checksOf(pattern, settings, where, true)].map(([name, check]) => [
          name,
          seeingDots(check),
        ]),
      ),
      names: namesOf(pattern.parameters).filter((name) => name !== '*'),
    }
  } catch (error) {
    if (!(error instanceof PatternError)) throw error
    const isPort = /^:\d/.test(host.slice(error.index - 1))
    const reason = isPort
      ? 'A host matches on any port. Remove this.'
      : error.message.split('\n')[0]
    throw new PatternError(error.code, reason, host, Math.max(error.index - 1, 0))
  }
}

/** The automaton then reads a slash as the dot that it stands for. An unsafe check has none. */
function seeingDots(check: Check): Check {
  const words = check.words.slice()
  const columns = new Uint8Array(words.buffer, Automaton.ASCII_COLUMNS * 4)
  columns[Char.SLASH] = columns[Char.DOT]
  return { ...check, words }
}

function formOf(pattern: Pattern, isAddress: boolean): Form {
  const texts = ['']
  for (const part of pattern.parts) {
    if (part.kind === 'text') texts[texts.length - 1] += part.text
    else if (part.kind !== 'group' && !part.optional) texts.push('')
    else fail(pattern, 'SYNTAX', 'A host has no optional parts. Add a route for each.', part.index)
  }
  if (!isAddress && !AUTHORITY.test(texts.join('x').slice(1))) {
    const reason = 'A host is labels of ASCII letters, digits and hyphens, with dots between them.'
    fail(pattern, 'SYNTAX', reason, 1)
  }
  if (texts.join('').length - 1 > MAX_AUTHORITY_LENGTH) {
    const reason = `A host may have ${MAX_AUTHORITY_LENGTH} characters at most.`
    fail(pattern, 'LIMIT', reason, 1)
  }
  pattern.parameters.forEach(({ kind, index }, place) => {
    if (kind === 'wildcard' && place > 0 && !texts[place].includes('.')) {
      fail(pattern, 'SYNTAX', 'Only text may precede a wildcard in its label.', index)
    }
  })
  texts.push((texts.pop() as string).replace(/\.$/, ''))
  return {
    texts: texts.map((text) => asPath(text.toLowerCase())),
    parameters: pattern.parameters,
  }
}
