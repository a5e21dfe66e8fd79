/**
 * The one rule that came from another router, Rails. It is read from a pattern's parts, so its spelling
 * does not count. No more such rules enter the engine.
 */
import type { Parameter, Part, Pattern } from '../pattern/parse.ts'
import type { Check } from '../regex/check.ts'
import type { Checks } from '../tree/segments.ts'

/**
 * The last two names of a route such as `/:id{.:format}`, if the first may hold dots. With a check,
 * `where` constrains it and not the format, and it keeps the dots that pass. Without, it is a wildcard,
 * whose extension may come back as the format.
 */
export type DottedValue = [name: string, format: string, check?: Check]

export function dottedValueOf(
  { parts, parameters }: Pattern,
  checks: Checks,
): DottedValue | undefined {
  const [value, format] = parameters.slice(-2)
  if (!format || !isBare(value) || !isBare(format) || !isFormatOf(value, format, parts))
    return undefined
  if (value.kind === 'wildcard') return [value.name, format.name]
  const check = checks.get(value.name)
  return check && !checks.has(format.name) ? [value.name, format.name, check] : undefined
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
