/**
 * The two rules that came from other routers. Both are read from a pattern's parts, so its spelling
 * does not count. No more such rules enter the engine.
 */
import type { Parameter, Part, Pattern } from '../pattern/parse.ts'
import type { Check } from '../regex/check.ts'
import type { Checks } from '../tree/segments.ts'

export interface ForeignRules {
  /**
   * From Rails: the last two names of a route such as `/:id{.:format}`, if the first may hold dots.
   * With a check, `where` constrains it and not the format, and it keeps the dots that pass.
   * Without, it is a wildcard, whose extension may come back as the format.
   */
  dottedValue: [name: string, format: string, check?: Check] | undefined
  /**
   * From globs, whose captures are numbered: the wildcard that `fromGlob` makes of `**`. A form
   * without it gives way to another route of that shape, where any other form would conflict.
   */
  globstar: Parameter | undefined
}

export function foreignRulesOf({ parts, parameters }: Pattern, checks: Checks): ForeignRules {
  const globstar = parameters.find(({ kind, name }) => kind === 'wildcard' && /^\d+$/.test(name))
  const [value, format] = parameters.slice(-2)
  let dottedValue: ForeignRules['dottedValue']
  if (format && isBare(value) && isBare(format) && isFormatOf(value, format, parts)) {
    const check = checks.get(value.name)
    if (value.kind === 'wildcard') dottedValue = [value.name, format.name]
    else if (check && !checks.has(format.name)) dottedValue = [value.name, format.name, check]
  }
  return { dottedValue, globstar }
}

function isBare({ regex, optional }: Parameter): boolean {
  return regex === undefined && !optional
}

/** Whether `value` is followed by a group of just a dot and the parameter `format`. */
function isFormatOf(value: Parameter, format: Parameter, parts: Part[]): boolean {
  return parts.some((part, index) => {
    if (part.kind !== 'group') return false
    if (parts[index - 1] !== value) return isFormatOf(value, format, part.parts)
    const [dot, only, more] = part.parts
    return (
      dot.kind === 'text' && dot.text === '.' && only === format && only.kind === 'param' && !more
    )
  })
}
