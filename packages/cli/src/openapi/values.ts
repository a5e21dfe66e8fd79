/** The values that a document allows for a path parameter, as a regex. */
import { Router } from '@trieway/core'

type Schema = Record<string, unknown>

/** Nothing, if it allows any text. */
export function regexOfSchema(schema: Schema): string | undefined {
  const { type, pattern, minimum, anyOf = [] } = schema
  const listed = 'const' in schema ? [schema.const] : schema.enum
  const words = Array.isArray(listed) ? listed.filter((word) => word !== null && word !== '') : []
  if (words.length > 0)
    return words.map((word) => String(word).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|')
  const types = [type].flat().filter((one) => one !== 'null')
  if (types.length === 1 && types[0] === 'integer')
    return typeof minimum === 'number' && minimum >= 0 ? '\\d+' : '-?\\d+'
  // JSON Schema looks for a pattern anywhere in the value.
  if (typeof pattern === 'string')
    return /^\^[^|]*[^\\]\$$/.test(pattern) ? pattern : `[^]*(?:${pattern})[^]*`
  const choices = (anyOf as Schema[]).map(regexOfSchema)
  return choices.length > 0 && choices.every(Boolean) ? choices.join('|') : undefined
}

/** The regex of a parameter that takes slashes. A slash in `[^/]` does not count. */
export function spanningRegexOf({
  pattern,
  'x-multi-segment': isMarked,
}: Schema = {}): string | undefined {
  if (typeof pattern === 'string' && pattern.replace(/\[\^(?:\\.|[^\]])*\]/g, '').includes('/')) {
    // One with no anchor at all is meant for the whole value, as grpc-gateway writes it.
    return /^\^.*[^$]$/.test(pattern) ? `(?:${pattern})[^]*` : pattern
  }
  return isMarked === true ? '[^]+' : undefined
}

/** Whether a router takes it. */
export function isUsable(regex: string): boolean {
  try {
    new Router({ warnings: 'off' }).get(`/*value(${new RegExp(regex).source})`, 0)
    return true
  } catch {
    return false
  }
}
