import type { Settings } from '../base/settings.ts'
import type { Route, Where } from '../base/types.ts'
import { encodePath, type Form, fillForm, formsOf } from '../pattern/forms.ts'
import { fail, type Pattern, parsePattern } from '../pattern/parse.ts'
import { type Check, compileCheck } from '../regex/check.ts'
import type { Checks } from '../tree/tree.ts'

/** A pattern, ready for the tree. Whatever could be refused without the table has been. */
export interface Plan {
  pattern: Pattern
  forms: Form[]
  checks: Checks
}

const NO_CHECKS: Checks = new Map()

export function planRoute(source: string, settings: Settings, where?: Where): Plan {
  const pattern = parsePattern(source)
  return { pattern, forms: formsOf(pattern, settings), checks: checksOf(pattern, settings, where) }
}

export function checksOf(pattern: Pattern, settings: Settings, where?: Where): Checks {
  let checks: Map<string, Check> | undefined
  for (const { name, regex, index } of pattern.parameters) {
    const listed = where && Object.hasOwn(where, name) ? where[name] : undefined
    if (listed && regex !== undefined) {
      fail(pattern, 'SYNTAX', `"${name}" has a regex here and one in "where". Keep one.`, index)
    }
    const sources = listed ? sourcesOf([listed].flat()) : regex !== undefined && [regex]
    if (!sources) continue
    const check = compileCheck(sources, settings.allowUnsafeRegex, (code, reason) =>
      fail(pattern, code, reason, listed ? index : pattern.source.indexOf(`(${regex})`, index)),
    )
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

/**
 * The last two names of a Rails route such as `/:id{.:format}`, if the first may hold dots: it is a
 * wildcard, or `where` constrains it and not the format.
 */
export function formatOf({
  pattern: { source, parameters },
  checks,
}: Plan): [name: string, format: string, check?: Check] | undefined {
  const [parameter, format] = parameters.slice(-2)
  if (!format || !source.startsWith(`${parameter.name}{.:${format.name}}`, parameter.index + 1))
    return undefined
  if (parameter.kind === 'wildcard') return [parameter.name, format.name]
  const check = checks.get(parameter.name)
  return check && !checks.has(format.name) ? [parameter.name, format.name, check] : undefined
}

/** A target that the form matches. */
export function exampleOf(form: Form, checks: Checks): string {
  const path = fillForm(form, ({ name }) =>
    encodePath(checks.get(name)?.example ?? 'x').replaceAll('/', '%2F'),
  )
  return path[0] === '/' ? path : `/${path}`
}

/** The same text for two routes that were given the same `where`. */
export function whereOf({ where }: Pick<Route<unknown>, 'where'>): string {
  const entries = Object.entries(where ?? {}).map(([name, given]) => [name, given].flat())
  return JSON.stringify(entries.map((entry) => entry.map(String)).sort())
}
