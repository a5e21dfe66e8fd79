import { encodePath, type Form, fillForm, formsOf } from '../pattern/forms.ts'
import { fail, type Pattern, parsePattern } from '../pattern/parse.ts'
import { type Check, compileCheck } from '../regex/check.ts'
import type { Settings } from '../settings.ts'
import type { Checks } from '../tree/tree.ts'

/** A pattern, ready for the tree. Whatever could be refused without the table has been. */
export interface Plan {
  pattern: Pattern
  forms: Form[]
  checks: Checks
}

const NO_CHECKS: Checks = new Map()

export function planRoute(source: string, settings: Settings): Plan {
  const pattern = parsePattern(source)
  let checks: Map<string, Check> | undefined
  for (const { name, regex, index } of pattern.holes) {
    if (regex === undefined) continue
    const check = compileCheck([regex], settings.allowUnsafeRegex, (code, reason) =>
      fail(pattern, code, reason, source.indexOf(`(${regex})`, index)),
    )
    checks = (checks ?? new Map()).set(name, check)
  }
  return { pattern, forms: formsOf(pattern, settings), checks: checks ?? NO_CHECKS }
}

/** A target that the form matches. */
export function exampleOf(form: Form, checks: Checks): string {
  const path = fillForm(form, ({ name }) =>
    encodePath(checks.get(name)?.example ?? 'x').replaceAll('/', '%2F'),
  )
  return path[0] === '/' ? path : `/${path}`
}
