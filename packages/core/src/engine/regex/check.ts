/** A check is what a regex constraint compiles to. */
import { boundedCache } from '../base/cache.ts'
import type { Fail } from '../pattern/error.ts'
import { buildAutomaton } from './automaton.ts'
import { type Expression, parseRegex } from './parse.ts'

export interface Check {
  /** Two constraints with one id are the same constraint. */
  id: string
  /** The automaton. An unsafe check has one with no states. */
  words: Int32Array
  /** A value that passes, for error messages. */
  shortest: string
  /** Set if only the runtime's backtracking engine can decide. */
  unsafe?: { reason: string; whole: RegExp[] }
}

const cached = boundedCache<Check>(64)

/** A value passes if the whole of it fits one of the regexes. A string is an inline source. */
export function compileCheck(
  sources: (string | RegExp)[],
  allowUnsafe: boolean,
  fail: Fail,
): Check {
  const regexes = sources.map((source) => toRegex(source, fail))
  const id = regexes.map(({ source, flags }) => `/${withoutEnds(source)}/${flags}`).join('\n')
  const check = cached(id, () => compile(id, regexes, fail))
  if (check.unsafe && !allowUnsafe) {
    const advice = 'Rewrite the regex, or set allowUnsafeRegex and accept the risk of ReDoS.'
    fail('UNSAFE_REGEX', `${check.unsafe.reason} needs a backtracking engine. ${advice}`)
  }
  return check
}

function compile(id: string, regexes: RegExp[], fail: Fail): Check {
  const atoms = new Map<string, RegExp>()
  function atomOf(source: string, flags: string): RegExp {
    const key = `${source}/${flags}`
    if (!atoms.has(key)) atoms.set(key, new RegExp(source, flags))
    return atoms.get(key) as RegExp
  }

  const parsed = regexes.map((regex) => parseRegex(regex, atomOf, fail))
  const reason = parsed.find((result) => typeof result === 'string')
  if (reason) {
    const whole = regexes.map(({ source, flags }) => new RegExp(`^(?:${source})$`, flags))
    return { id, words: new Int32Array(1), shortest: '…', unsafe: { reason, whole } }
  }
  const choice: Expression = { kind: 'choice', items: parsed as Expression[] }
  const { words, shortest } = buildAutomaton(choice, [...atoms.values()], fail)
  return { id, words, shortest: shortest ?? fail('SYNTAX', 'No value fits this constraint.') }
}

/**
 * Adds the flag `u` where it can: a character is then a code point, and `\p{L}` works. It cannot
 * where the syntax is too loose for it (`a{`), or where it would let `/k/i` take the Kelvin sign.
 */
export function toRegex(given: string | RegExp, fail: Fail): RegExp {
  const source = typeof given === 'string' ? given : given.source
  const flags = typeof given === 'string' ? '' : given.flags.replace(/[dgmy]/g, '')
  // Without the flag `u`, these would mean something else: letters, or halves of a character.
  const loose = !/\\[pPu]\{|\\u[dD][89abAB]|[\u{10000}-\u{10ffff}]/u.test(source)
  const attempts = /[iuv]/.test(flags) ? [flags] : loose ? [`${flags}u`, flags] : [`${flags}u`]
  let problem = ''
  for (const attempt of attempts) {
    try {
      return new RegExp(attempt.includes('u') ? withStrictEscapes(source) : source, attempt)
    } catch (error) {
      problem = (error as Error).message
    }
  }
  return fail('SYNTAX', `${problem}.`)
}

/** The flag `u` allows few needless escapes. `\-` becomes `\x2d`, in a class and out of one. */
function withStrictEscapes(source: string): string {
  return source.replace(/\\./gs, (token) =>
    /[ !"#%&',:;<=>@_`~-]/.test(token) ? `\\x${token.charCodeAt(1).toString(16)}` : token,
  )
}

function withoutEnds(source: string): string {
  return source.replace(/\\.|^\^|\$$/gs, (token) => (token.length > 1 ? token : ''))
}
