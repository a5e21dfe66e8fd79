import type { Settings } from '../base/settings.ts'
import type { Route, Where } from '../base/types.ts'
import type { Fail } from '../pattern/error.ts'
import { encodePath, type Form, fillForm, formsOf } from '../pattern/forms.ts'
import { fail, type Pattern, parsePattern } from '../pattern/parse.ts'
import { type Check, compileCheck, toRegex } from '../regex/check.ts'
import type { Checks } from '../tree/segments.ts'
import { type DottedValue, dottedValueOf } from './dotted-value.ts'

/** A pattern, ready for the tree. Whatever could be refused without the table has been. */
export interface Plan {
  pattern: Pattern
  forms: Form[]
  checks: Checks
  dottedValue: DottedValue | undefined
}

const NO_CHECKS: Checks = new Map()

export function planRoute(source: string, settings: Settings, where?: Where): Plan {
  const pattern = parsePattern(source)
  const forms = formsOf(pattern, settings)
  const checks = checksOf(pattern, settings, where)
  return { pattern, forms, checks, dottedValue: dottedValueOf(pattern, checks) }
}

/** With `anyCase`, a value passes if it would in some case. */
export function checksOf(
  pattern: Pattern,
  settings: Settings,
  where?: Where,
  anyCase = false,
): Checks {
  let checks: Map<string, Check> | undefined
  for (const { name, regex, index } of pattern.parameters) {
    const listed = where && Object.hasOwn(where, name) ? where[name] : undefined
    if (listed && regex !== undefined) {
      fail(pattern, 'SYNTAX', `"${name}" has a regex here and one in "where". Keep one.`, index)
    }
    const sources = listed ? sourcesOf([listed].flat()) : regex !== undefined && [regex]
    if (!sources) continue
    const refuse: Fail = (code, reason) =>
      fail(pattern, code, reason, listed ? index : pattern.source.indexOf(`(${regex})`, index))
    // The regex as it was given stays, since the flag `i` narrows one such as `[^A-Z]`.
    for (const given of anyCase ? [...sources] : []) {
      const { source, flags } = toRegex(given, refuse)
      if (/[A-Z]/.test(source) && !flags.includes('i'))
        sources.push(new RegExp(source, `${flags}i`))
    }
    const check = compileCheck(sources, settings.allowUnsafeRegex, refuse)
    checks = (checks ?? new Map()).set(name, check)
  }
  return checks ?? NO_CHECKS
}

/** The words become one regex, so `['a', 'b']` is the same constraint as an inline `(a|b)`. */
function sourcesOf(items: (string | RegExp)[]): (string | RegExp)[] {
  const regexes = items.filter((item) => typeof item !== 'string')
  const words = items
    .filter((item) => typeof item === 'string')
    .map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
  return words.length > 0 ? [words.join('|'), ...regexes] : regexes
}

/** A target that the form matches. */
export function exampleOf(form: Form, checks: Checks): string {
  const path = fillForm(form, ({ name }) =>
    encodePath(checks.get(name)?.shortest ?? 'x').replaceAll('/', '%2F'),
  )
  return path[0] === '/' ? path : `/${path}`
}

/** The same text for two routes that were given the same `where`, but for some names. */
export function whereOf({ where }: Pick<Route<unknown>, 'where'>, except: string[] = []): string {
  const entries = Object.entries(where ?? {})
    .filter(([name]) => !except.includes(name))
    .map((entry) => entry.flat())
  return JSON.stringify(entries.map((entry) => entry.map(String)).sort())
}
